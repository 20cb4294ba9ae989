package dev.latchkey.admin.transfer.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.admin.transfer.draft.Draft;
import dev.latchkey.admin.transfer.draft.Note;
import dev.latchkey.admin.transfer.draft.UserColumn;
import dev.latchkey.admin.transfer.draft.WaysIn;
import dev.latchkey.admin.transfer.file.JsonValues;
import dev.latchkey.admin.transfer.source.Cells;
import dev.latchkey.admin.transfer.source.Hashes;
import dev.latchkey.admin.transfer.source.Remarks;
import dev.latchkey.identity.password.ImportedHashes;
import dev.latchkey.identity.password.PasswordHasher;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.text.TextFormat;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds a row to the rules that the API has for the same fields, and reports all that it breaks together. */
@RegisterForReflection(targets = ProfileFields.class)
final class RowCleaner {
    private static final Pattern PICTURE = Pattern.compile("https?://[!#-;=?-~]{1,2000}");
    private final RequestParser parser;
    private final ImportedHashes hashes;
    private final RoleGrants roles;
    private final Terms terms;
    private final Remarks remarks;

    /** Finding a zone copies the list of them all, and a file has few. */
    private final Map<String, String> zones = new HashMap<>();

    RowCleaner(RequestParser parser, ImportedHashes hashes, RoleGrants roles, Terms terms, Remarks remarks) {
        this.parser = parser;
        this.hashes = hashes;
        this.roles = roles;
        this.terms = terms;
        this.remarks = remarks;
    }

    /** Nothing if the draft has problems, of which it then has all. */
    Optional<ImportedUser> clean(Draft draft) {
        Map<UserColumn, String> values = new EnumMap<>(UserColumn.class);
        for (UserColumn column : UserColumn.values()) {
            try {
                String text = draft.get(column);
                String value = text.isEmpty() ? null : clean(column, text);
                if (value != null) {
                    values.put(column, value);
                }
            } catch (IllegalArgumentException e) {
                refuse(draft, column, String.valueOf(e.getMessage()));
            }
        }
        if (draft.get(UserColumn.EMAIL).isEmpty()
                && draft.problems().stream().noneMatch(note -> note.field().equals("email"))) {
            draft.fail("email", "is required");
        }
        List<String> granted = roles.of(draft);
        checkWaysIn(draft);
        if (!draft.problems().isEmpty()) {
            return Optional.empty();
        }
        completeState(values, draft);
        WaysIn ways = draft.waysIn();
        return Optional.of(new ImportedUser(
                draft.row(),
                values,
                granted,
                ways.factor(),
                ways.links(),
                ways.passkeys(),
                List.copyOf(draft.losses())));
    }

    private void refuse(Draft draft, UserColumn column, String broken) {
        String rule = !column.holdsJson() && draft.get(column).contains("\n")
                ? broken + " (the cell spans lines: a stray quote may have swallowed the rows below)"
                : broken;
        if (draft.style() == Draft.Style.FOREIGN && column.isDispensable()) {
            remarks.warn("Some users come without their " + column.field() + ", which " + rule + ".");
            draft.lose(column.field(), "is left out, as it " + rule);
        } else {
            draft.fail(column.field(), rule);
        }
    }

    private void checkWaysIn(Draft draft) {
        if (draft.waysIn().lacksFactor()
                && draft.losses().stream().noneMatch(note -> note.field().equals(Note.FACTOR))) {
            draft.lose(
                    Note.FACTOR,
                    "is off: this user had a second factor, and the file has no secret that can be carried");
        }
        if (draft.waysIn().lacksLink()) {
            draft.lose(Note.LINKS, "loses a link: the file does not say who this user is at the provider");
        }
        if (!PasswordHasher.fits(draft.waysIn().plainPassword())) {
            draft.fail(Note.PASSWORD, "must be a hash, or a password of at most 72 bytes");
        }
        if (Hashes.isOneRound(draft.get(UserColumn.PASSWORD_HASH))) {
            remarks.warn(
                    "Some hashes are one round of MD5 or SHA. They are easily cracked, and stay until their users sign in.");
        }
    }

    private void completeState(Map<UserColumn, String> values, Draft draft) {
        boolean isPending = "pending_verification".equals(values.get(UserColumn.STATUS));
        boolean isVerified = terms.assumeVerified() || draft.isVerified();
        values.put(UserColumn.IS_EMAIL_VERIFIED, String.valueOf(isVerified));
        if (!values.containsKey(UserColumn.STATUS) || (isPending && terms.assumeVerified())) {
            values.put(UserColumn.STATUS, isVerified ? "active" : "pending_verification");
        }
        if ("pending_verification".equals(values.get(UserColumn.STATUS))) {
            remarks.warn(
                    "Some addresses are not verified. Those users must verify theirs before they sign in, unless you add assume_verified=true.");
        }
        if (!values.containsKey(UserColumn.PHONE)) {
            values.remove(UserColumn.IS_PHONE_VERIFIED);
        }
        // A full name that only repeats its parts is left to follow them.
        values.remove(
                UserColumn.FULL_NAME,
                (values.getOrDefault(UserColumn.FIRST_NAME, "") + " " + values.getOrDefault(UserColumn.LAST_NAME, ""))
                        .strip());
    }

    private @Nullable String clean(UserColumn column, String text) {
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new IllegalArgumentException("must not hold half of a surrogate pair");
        }
        return switch (column) {
            case ID -> text.toLowerCase(Locale.ROOT);
            case EMAIL -> TextFormat.EMAIL.require(text);
            case USERNAME -> TextFormat.USERNAME.require(text);
            case FULL_NAME, FIRST_NAME, LAST_NAME, GENDER, CITY, STATE, COUNTRY -> TextFormat.NAME.require(text);
            case AVATAR_URL ->
                Optional.of(text)
                        .filter(PICTURE.asMatchPredicate())
                        .orElseThrow(() -> new IllegalArgumentException("must be an http:// or https:// address"));
            case PHONE -> TextFormat.PHONE.require(text);
            case DATE_OF_BIRTH ->
                TextFormat.BIRTH_DATE.require(terms.dates().date(text).toString());
            case LANGUAGE -> TextFormat.LANGUAGE.require(text);
            case TIMEZONE -> zones.computeIfAbsent(text.toLowerCase(Locale.ROOT), TextFormat.TIME_ZONE::require);
            case METADATA, APP_METADATA -> metadata(text);
            case STATUS -> SettingParsers.choice(text, UserStatus.class).name().toLowerCase(Locale.ROOT);
            case IS_EMAIL_VERIFIED, IS_PHONE_VERIFIED ->
                Cells.flag(text)
                        .map(String::valueOf)
                        .orElseThrow(() -> new IllegalArgumentException("must be true or false"));
            case ROLES -> null;
            case LOCKED_UNTIL -> text;
            case CREATED_AT -> terms.dates().time(text).toString();
            case PASSWORD_HASH -> hashes.accept(text);
        };
    }

    private @Nullable String metadata(String text) {
        if (text.equals("{}")) {
            return null;
        }
        if (!(JsonValues.parse("{\"metadata\":" + text + "}") instanceof ObjectNode body
                && body.size() == 1
                && body.path("metadata").isObject())) {
            throw new IllegalArgumentException("must be a JSON object with a nesting under 20");
        }
        try {
            User checked = new User("", UserOrigin.IMPORT);
            parser.bind(body, ProfileFields.class).applyTo(checked);
            return checked.metadata;
        } catch (ApiException e) {
            throw new IllegalArgumentException(e.body().error().details().get(0).message(), e);
        }
    }
}
