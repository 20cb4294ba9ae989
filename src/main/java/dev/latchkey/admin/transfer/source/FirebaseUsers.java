package dev.latchkey.admin.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.admin.transfer.draft.Draft;
import dev.latchkey.admin.transfer.draft.Note;
import dev.latchkey.admin.transfer.draft.UserColumn;
import dev.latchkey.admin.transfer.file.SourceRow;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code firebase auth:export}, as JSON or CSV. */
record FirebaseUsers(CommonFields common, @Nullable FirebaseProject project, Remarks remarks) implements Source {
    private static final List<String> FIRST_PROVIDERS =
            List.of("google.com", "facebook.com", "twitter.com", "github.com");
    private static final List<String> LATER_PROVIDERS =
            List.of("apple.com", "microsoft.com", "gc.apple.com", "playgames.google.com", "linkedin.com", "yahoo.com");

    /** Its CSV has no header. */
    static final List<String> CSV_COLUMNS = Stream.of(
                    List.of("localId", "email", "emailVerified", "passwordHash", "salt", "displayName", "photoUrl"),
                    columnsOf(FIRST_PROVIDERS),
                    List.of("createdAt", "lastSignedInAt", "phoneNumber", "disabled", "customAttributes"),
                    columnsOf(LATER_PROVIDERS))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, String> SUBJECT_KEYS = Stream.concat(
                    FIRST_PROVIDERS.stream(), LATER_PROVIDERS.stream())
            .collect(Collectors.toUnmodifiableMap(provider -> provider, SourceRow::key));
    private static final int OLDEST_CSV_WIDTH = 25;

    static boolean isCsvRow(List<String> cells) {
        return cells.size() >= OLDEST_CSV_WIDTH && cells.get(2).matches("(?i)true|false");
    }

    @Override
    public boolean recognises(SourceRow row) {
        return row.has("localid")
                && (row.hasAny("provideruserinfo", "lastsignedinat", "lastloginat", "mfainfo", "customattributes")
                        || row.hasAll("passwordhash", "salt")
                        || (row.has("emailverified") && row.nameOf("localid").equals("localId") && !row.has("status")));
    }

    @Override
    public Draft read(SourceRow row) {
        Draft draft = common.foreign(row);
        draft.unverifiedUnlessSaid();
        CommonFields.keepId(draft, row, "localid");
        // Firebase stores a number only once it has been verified.
        draft.set(UserColumn.IS_PHONE_VERIFIED, "true");
        String hash = draft.get(UserColumn.PASSWORD_HASH);
        String salt = row.text("salt");
        if (!hash.isEmpty()) {
            draft.set(UserColumn.PASSWORD_HASH, project == null ? "" : project.hash(salt, hash));
            if (project == null) {
                draft.fail(
                        Note.PASSWORD, "needs the project's hash parameters in the header " + FirebaseProject.HEADER);
            }
        }
        Links.addEach(draft, row.json("provideruserinfo"), "providerId", "rawId");
        SUBJECT_KEYS.forEach((provider, key) -> {
            if (!row.text(key).isEmpty()) {
                Links.add(draft, provider, row.text(key));
            }
        });
        if (!row.json("mfainfo").isEmpty()) {
            draft.waysIn().expectFactor();
        }
        if (row.origin().isTable()) {
            remarks.warn("Firebase's CSV does not say who had a second factor. Its JSON export does.");
        }
        readClaims(row.peekJson("customattributes"), draft);
        draft.set(UserColumn.APP_METADATA, row.text("customattributes"));
        return draft;
    }

    /** Roles are kept as {@code {"admin": true}}, or under a claim of their own. */
    private static void readClaims(JsonNode claims, Draft draft) {
        claims.propertyStream()
                .filter(claim -> claim.getValue().booleanValue())
                .forEach(claim -> draft.addTheirRole(claim.getKey()));
        CommonFields.addTheirRoles(draft, claims.path("roles"), claims.path("role"));
    }

    private static List<String> columnsOf(List<String> providers) {
        return providers.stream()
                .flatMap(provider -> Stream.of("", " email", " name", " photo").map(provider::concat))
                .toList();
    }
}
