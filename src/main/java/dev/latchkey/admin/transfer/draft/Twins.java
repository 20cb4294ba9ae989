package dev.latchkey.admin.transfer.draft;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Adds up the rows about one person. */
public final class Twins {
    private static final String UNPROVED =
            "is not taken from this row: another has its address, and anyone can sign up with an unverified one";
    private static final Set<UserColumn> NOT_FILLED_IN = Set.of(
            UserColumn.STATUS, UserColumn.LOCKED_UNTIL, UserColumn.IS_EMAIL_VERIFIED, UserColumn.IS_PHONE_VERIFIED);

    private Twins() {}

    /** Adds a row of another table to its user's, on which it is also reported. */
    public static void attach(Draft user, Draft part) {
        String address = part.get(UserColumn.EMAIL);
        if (!address.isEmpty() && !address.equalsIgnoreCase(user.get(UserColumn.EMAIL))) {
            user.lose("email", "is the only address carried: the file has another for this user");
            return;
        }
        part.problems.forEach(note -> user.fail(note.field(), note.message()));
        part.losses.forEach(note -> user.lose(note.field(), note.message()));
        if (part.has(UserColumn.IS_EMAIL_VERIFIED)) {
            user.setVerified(part.isVerified());
        }
        absorb(user, part);
    }

    /**
     * Two rows with one address. A block on either holds. The rest adds up only if both are known to be one person's;
     * otherwise the verified row is the user, or else the first.
     */
    public static Draft join(Draft first, Draft second) {
        boolean isOneAccount = !first.theirId.isEmpty() && first.theirId.equals(second.theirId);
        boolean isSecondBetter = !isOneAccount && !first.isVerified() && second.isVerified();
        Draft kept = isSecondBetter ? second : first;
        Draft other = isSecondBetter ? first : second;
        if (other.isBanned()) {
            kept.ban();
        }
        if (other.get(UserColumn.STATUS).equals("deactivated")
                && !kept.get(UserColumn.STATUS).matches("banned|deactivated")) {
            Draft.note(
                    kept.losses, new Note(other.row, "status", "is not taken from this row: another has its address"));
        }
        other.lockEnd().ifPresent(kept::lockUntil);
        if (isOneAccount || other.isVerified()) {
            other.problems.forEach(note -> Draft.note(kept.problems, note));
            other.losses.forEach(note -> Draft.note(kept.losses, note));
            absorb(kept, other);
        } else {
            held(other).forEach(field -> Draft.note(kept.losses, new Note(other.row, field, UNPROVED)));
        }
        return kept;
    }

    /** The fields of the ways in and the rights that a row has, whether they could be carried or not. */
    public static Set<String> held(Draft draft) {
        Set<String> fields = draft.losses.stream().map(Note::field).collect(Collectors.toCollection(TreeSet::new));
        Map.of(
                        Note.PASSWORD,
                        !passwordOf(draft).isEmpty(),
                        Note.FACTOR,
                        draft.waysIn.factor() != null || draft.waysIn.lacksFactor(),
                        Note.LINKS,
                        !draft.waysIn.links().isEmpty() || draft.waysIn.lacksLink(),
                        Note.ROLES,
                        !draft.theirRoles.isEmpty())
                .forEach((field, isHeld) -> {
                    if (isHeld) {
                        fields.add(field);
                    }
                });
        return fields;
    }

    private static void absorb(Draft kept, Draft other) {
        if (passwordOf(kept).isEmpty()) {
            kept.waysIn.setPlainPassword(other.waysIn.plainPassword());
        } else if (!passwordOf(other).isEmpty() && !passwordOf(other).equals(passwordOf(kept))) {
            Draft.note(
                    kept.losses,
                    new Note(other.row, Note.PASSWORD, "is left out: an earlier row gives this user another password"));
        }
        absorbJson(kept, other, UserColumn.METADATA);
        absorbJson(kept, other, UserColumn.APP_METADATA);
        if (kept.get(UserColumn.PHONE).isEmpty()) {
            kept.set(UserColumn.IS_PHONE_VERIFIED, other.get(UserColumn.IS_PHONE_VERIFIED));
        }
        other.values.forEach((column, value) -> {
            if (!NOT_FILLED_IN.contains(column)) {
                kept.setIfEmpty(column, value);
            }
        });
        if (other.waysIn.factor() != null) {
            kept.addFactor(Optional.of(other.waysIn.factor()));
        }
        other.waysIn.links().forEach(kept::addLink);
        kept.waysIn.expectAllOf(other.waysIn);
        other.theirRoles.forEach(kept::addTheirRole);
    }

    private static void absorbJson(Draft kept, Draft other, UserColumn column) {
        String json = other.get(column);
        if (kept.get(column).matches("|\\{}")) {
            kept.set(column, json);
        } else if (!json.matches("|\\{}") && !json.equals(kept.get(column))) {
            Draft.note(
                    kept.losses,
                    new Note(
                            other.row,
                            column.field(),
                            "is left out: an earlier row gives this user other " + column.field()));
        }
    }

    private static String passwordOf(Draft draft) {
        return draft.get(UserColumn.PASSWORD_HASH) + draft.waysIn.plainPassword();
    }
}
