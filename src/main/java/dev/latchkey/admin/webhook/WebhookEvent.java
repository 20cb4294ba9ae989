package dev.latchkey.admin.webhook;

import dev.latchkey.platform.error.ApiException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a webhook can subscribe to. {@code USER_CREATED} is written {@code user.created}. */
public enum WebhookEvent {
    USER_CREATED,
    USER_VERIFIED,
    USER_UPDATED,
    USER_PASSWORD_CHANGED,
    USER_DEACTIVATED,
    USER_LOCKED,
    USER_BANNED,
    USER_DELETED,
    USER_ERASED,
    SESSION_CREATED,
    SESSION_REVOKED,
    SESSION_REVOKED_ALL,
    ROLE_UPDATED,
    ROLE_DELETED,
    CLIENT_CREATED,
    CLIENT_UPDATED,
    CLIENT_DELETED,
    GRANT_CREATED,
    GRANT_REVOKED,
    ORGANIZATION_CREATED,
    ORGANIZATION_UPDATED,
    ORGANIZATION_DELETED,
    MEMBER_ADDED,
    MEMBER_UPDATED,
    MEMBER_REMOVED,
    INVITATION_CREATED,
    INVITATION_ACCEPTED,
    INVITATION_DECLINED,
    INVITATION_REVOKED,
    DOMAIN_ADDED,
    DOMAIN_VERIFIED,
    DOMAIN_REMOVED,
    SSO_UPDATED,
    SSO_DELETED,
    SCIM_TOKEN_CREATED,
    SCIM_TOKEN_DELETED,
    SCIM_GROUP_MAPPED,
    ORGANIZATION_ROLE_UPDATED,
    ORGANIZATION_ROLE_DELETED,
    SIGNING_KEY_REVOKED,
    IMPORT_FINISHED;

    static final String ALL = "*";

    String type() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("^(signing_key|organization_role|[a-z]+)_", "$1.");
    }

    /** The stored spelling of a request's {@code events}. */
    static List<String> subscription(@Nullable List<@Nullable String> given) {
        List<String> known = Arrays.stream(values()).map(WebhookEvent::type).toList();
        List<String> types = given == null
                ? List.of()
                : given.stream()
                        .map(type -> String.valueOf(type).strip().toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
        if (types.isEmpty() || !types.stream().allMatch(type -> type.equals(ALL) || known.contains(type))) {
            throw ApiException.invalid("events", "must list * or some of " + known);
        }
        return types;
    }
}
