package dev.latchkey.admin.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.admin.transfer.draft.Draft;
import dev.latchkey.admin.transfer.draft.UserColumn;
import dev.latchkey.admin.transfer.file.SourceRow;
import dev.latchkey.platform.text.TextFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what means the same in every file: our columns by any of their names, blocks, second factors and links. */
final class CommonFields {
    private static final List<UserColumn> BY_NAME = Stream.of(UserColumn.values())
            .filter(column -> !Set.of(UserColumn.ID, UserColumn.STATUS, UserColumn.ROLES, UserColumn.LOCKED_UNTIL)
                    .contains(column))
            .toList();
    private static final List<String> VERIFIED_AT =
            List.of("emailverifiedat", "emailconfirmedat", "verifiedat", "confirmedat");
    private static final List<String> ROLE_FLAGS = List.of("superuser", "staff", "admin", "superadmin");
    private static final Set<String> STATUSES = Set.of("active", "pending_verification", "deactivated");
    private static final Pattern UPLOADED_PICTURE = Pattern.compile(".*/v1/avatars/" + TextFormat.UUID_FORM.pattern());

    private final Dates dates;

    CommonFields(Dates dates) {
        this.dates = dates;
    }

    static Draft nobody(SourceRow row) {
        return new Draft(row.number(), Draft.Kind.NOBODY, Draft.Style.FOREIGN);
    }

    /** A row of another table, about the user with this id or name. */
    static Draft part(SourceRow row, String userId, String userName) {
        Draft part = new Draft(row.number(), Draft.Kind.PART, Draft.Style.FOREIGN);
        part.knownAs(userId, userName);
        return part;
    }

    Draft foreign(SourceRow row) {
        Draft draft = read(row, Draft.Style.FOREIGN);
        addTheirRoles(draft, row.peek("roles"), row.peek("role"));
        row.markRead("roles", "role");
        settleUsername(draft);
        return draft;
    }

    /** With roles in our names. */
    Draft ours(SourceRow row, Draft.Style style) {
        Draft draft = read(row, style);
        fill(draft, row, UserColumn.ROLES);
        if (!row.holdsValue("roles")) {
            draft.markRoleColumn();
        }
        return draft;
    }

    private Draft read(SourceRow row, Draft.Style style) {
        Draft draft = new Draft(row.number(), Draft.Kind.PERSON, style);
        BY_NAME.forEach(column -> fill(draft, row, column));
        if (row.peek("location").isObject()) {
            fill(draft, row.open("location", "location."), UserColumn.CITY, UserColumn.STATE, UserColumn.COUNTRY);
        }
        UserColumn.ID.keys().forEach(key -> keepId(draft, row, key));
        readStatus(row, draft);
        readVerified(row, draft);
        Blocks.read(row, draft, dates);
        Factors.readColumns(row, draft);
        Links.readColumns(row, draft);
        for (String flag : ROLE_FLAGS) {
            if (Cells.isTrue(row.text("is" + flag)) || Cells.isTrue(row.peekText(flag))) {
                draft.addTheirRole("is_" + flag);
                row.markRead(flag);
            }
        }
        if (UPLOADED_PICTURE.matcher(draft.get(UserColumn.AVATAR_URL)).matches()) {
            draft.set(UserColumn.AVATAR_URL, "");
            draft.lose("avatar_url", "is left out: an uploaded picture stays in the installation that it came from");
        }
        return draft;
    }

    /** Fills those of the columns that are still empty. A second field with another value stays unread. */
    static void fill(Draft draft, SourceRow row, UserColumn... columns) {
        for (UserColumn column : columns) {
            for (String key : column.keys()) {
                if (row.has(key)
                        && (draft.get(column).isEmpty() || draft.get(column).equals(row.peekText(key)))) {
                    take(draft, row, key, column);
                }
            }
        }
    }

    /** Only a UUID can be an id here. */
    static void keepId(Draft draft, SourceRow row, String key) {
        if (!draft.has(UserColumn.ID)
                && TextFormat.UUID_FORM.matcher(row.peekText(key)).matches()) {
            draft.set(UserColumn.ID, row.text(key));
        }
    }

    static void addTheirRoles(Draft draft, JsonNode... lists) {
        Stream.of(lists).flatMap(list -> Cells.names(list).stream()).forEach(draft::addTheirRole);
    }

    /** Other systems often have the email address as the username. */
    static void settleUsername(Draft draft) {
        String username = draft.get(UserColumn.USERNAME);
        String email = draft.get(UserColumn.EMAIL);
        if (username.contains("@") && (email.isEmpty() || email.equalsIgnoreCase(username))) {
            draft.set(UserColumn.EMAIL, username);
            draft.set(UserColumn.USERNAME, "");
        }
    }

    private static void take(Draft draft, SourceRow row, String key, UserColumn column) {
        if (column.holdsJson() || column == UserColumn.ROLES || !row.peek(key).isContainerNode()) {
            draft.set(column, row.text(key));
        } else if (draft.style() != Draft.Style.FOREIGN || column == UserColumn.PASSWORD_HASH) {
            draft.fail(column.field(), "must be text, not an array or an object");
            row.markRead(key);
        }
    }

    /** A status in our words holds in any file. Those that block are for {@link Blocks}. */
    private static void readStatus(SourceRow row, Draft draft) {
        String status = row.peekText("status")
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_')
                .replace('-', '_');
        if (draft.style() != Draft.Style.FOREIGN || STATUSES.contains(status)) {
            row.markRead("status");
            draft.set(UserColumn.STATUS, status);
        }
    }

    /** As a flag, or as the time at which it happened. */
    private static void readVerified(SourceRow row, Draft draft) {
        if (draft.has(UserColumn.IS_EMAIL_VERIFIED)) {
            String text = draft.get(UserColumn.IS_EMAIL_VERIFIED);
            if (text.isEmpty() || Cells.flag(text).isPresent() || Cells.looksLikeTime(text)) {
                draft.setVerified(Cells.isSet(text));
            }
        } else {
            VERIFIED_AT.stream()
                    .filter(row::has)
                    .findFirst()
                    .ifPresent(key -> draft.setVerified(Cells.isSet(row.text(key))));
        }
    }
}
