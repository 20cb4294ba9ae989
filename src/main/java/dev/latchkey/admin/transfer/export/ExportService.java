package dev.latchkey.admin.transfer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.access.caller.Actor;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.admin.transfer.draft.UserColumn;
import dev.latchkey.admin.transfer.export.ExportedUsers.Exported;
import dev.latchkey.admin.transfer.file.Formulas;
import dev.latchkey.identity.password.ImportedHashes;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.Profile;
import dev.latchkey.identity.user.UserViews;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.mfa.PortableFactor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes every user who is not deleted, a page at a time, holding no connection while the caller reads. */
@ApplicationScoped
class ExportService {
    /** The first four say what a user had, so that an import can tell who loses what. A new column goes last. */
    private static final List<String> CSV_EXTRAS = List.of(
            "has_password", "mfa_enabled", "passkey_count", "linked_providers", UserColumn.APP_METADATA.field());

    private final ExportedUsers users;
    private final UserViews views;
    private final ObjectMapper mapper;
    private final AdminAudit audit;

    ExportService(ExportedUsers users, UserViews views, ObjectMapper mapper, AdminAudit audit) {
        this.users = users;
        this.views = views;
        this.mapper = mapper;
        this.audit = audit;
    }

    /** A platform admin gets the password hashes unless they decline them. Nobody else does. */
    StreamingOutput export(FileType type, @Nullable Boolean wantsHashes, boolean withCredentials, Actor actor) {
        if (withCredentials && !actor.isPlatformAdmin()) {
            throw new ApiException(ErrorCode.FORBIDDEN, "Only a platform admin may export credentials.");
        }
        if (withCredentials && type != FileType.JSONL) {
            throw ApiException.invalid("credentials", "needs format=jsonl");
        }
        boolean withHashes = Objects.requireNonNullElse(wantsHashes, actor.isPlatformAdmin());
        if (withHashes && !actor.isPlatformAdmin()) {
            throw new ApiException(ErrorCode.FORBIDDEN, "Only a platform admin may export password hashes.");
        }
        List<UserColumn> columns = Arrays.stream(UserColumn.values())
                .filter(column -> !CSV_EXTRAS.contains(column.field()))
                .filter(column -> withHashes || column != UserColumn.PASSWORD_HASH)
                .toList();
        QuarkusTransaction.requiringNew()
                .run(() -> audit.record(
                        "user.export",
                        null,
                        Map.of("hashes", String.valueOf(withHashes), "credentials", String.valueOf(withCredentials))));
        // Read before the reply starts, while a failure can still be told as one.
        List<Exported> first = users.after(null, withCredentials);
        return body -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(body, UTF_8));
            if (type == FileType.CSV) {
                // Without the byte-order mark, Excel takes UTF-8 for its own code page.
                out.write(Stream.concat(columns.stream().map(UserColumn::field), CSV_EXTRAS.stream())
                        .collect(Collectors.joining(",", "\uFEFF", "\r\n")));
            }
            for (List<Exported> page = first;
                    !page.isEmpty();
                    page = users.after(page.get(page.size() - 1), withCredentials)) {
                for (Exported user : page) {
                    out.write(
                            type == FileType.CSV ? csvRow(user, columns) : jsonLine(user, withHashes, withCredentials));
                }
            }
            out.flush();
        };
    }

    private String jsonLine(Exported user, boolean withHash, boolean withCredentials) throws JsonProcessingException {
        ObjectNode line = mapper.valueToTree(views.of(user.account()));
        if (withHash) {
            line.put(UserColumn.PASSWORD_HASH.field(), hashOf(user.account()));
        }
        line.put("passkey_count", user.passkeys().size()).putPOJO("linked_providers", user.providers());
        if (withCredentials) {
            line.putPOJO("links", user.links()).putPOJO("passkeys", user.passkeys());
        }
        PortableFactor factor = user.factor();
        if (factor != null) {
            line.put("totp_secret", factor.secret()).putPOJO("backup_codes", factor.backupCodes());
        }
        return mapper.writeValueAsString(line) + "\n";
    }

    private static String csvRow(Exported user, List<UserColumn> columns) {
        Account account = user.account();
        return Stream.concat(
                        columns.stream().map(column -> Objects.toString(valueOf(column, account), "")),
                        Stream.of(
                                        account.passwordHash() != null,
                                        account.mfaEnabled(),
                                        user.passkeys().size(),
                                        String.join(",", user.providers()),
                                        valueOf(UserColumn.APP_METADATA, account))
                                .map(Object::toString))
                .map(text -> text.isEmpty() ? "" : '"' + Formulas.defuse(text).replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", "", "\r\n"));
    }

    private static @Nullable Object valueOf(UserColumn column, Account account) {
        Profile profile = account.profile();
        return switch (column) {
            case ID -> account.id();
            case EMAIL -> account.email();
            case USERNAME -> account.username();
            case FULL_NAME -> profile.fullName();
            case FIRST_NAME -> profile.firstName();
            case LAST_NAME -> profile.lastName();
            case AVATAR_URL -> profile.avatarUrl();
            case PHONE -> profile.phone();
            case DATE_OF_BIRTH -> profile.dateOfBirth();
            case GENDER -> profile.gender();
            case CITY -> profile.location().city();
            case STATE -> profile.location().state();
            case COUNTRY -> profile.location().country();
            case LANGUAGE -> profile.language();
            case TIMEZONE -> profile.timezone();
            case METADATA -> profile.metadataJson();
            case APP_METADATA -> account.appMetadataJson();
            case STATUS -> account.status().name().toLowerCase(Locale.ROOT);
            case IS_EMAIL_VERIFIED -> account.isEmailVerified();
            case IS_PHONE_VERIFIED -> account.isPhoneVerified();
            case ROLES -> String.join(",", account.roles());
            case LOCKED_UNTIL -> account.lockedUntil();
            case CREATED_AT -> account.createdAt();
            case PASSWORD_HASH -> hashOf(account);
        };
    }

    private static @Nullable String hashOf(Account account) {
        return account.passwordHash() == null ? null : ImportedHashes.portable(account.passwordHash());
    }

    enum FileType {
        CSV,
        JSONL
    }
}
