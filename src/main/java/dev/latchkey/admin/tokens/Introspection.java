package dev.latchkey.admin.tokens;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** RFC 7662. A token that is not active has no other field. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
        description =
                "The email, groups and permissions are the user's present ones, which may differ from the token's. So are the role and permissions in the token's organisation, while they belong to it.")
public record Introspection(
        boolean active,
        @Nullable String iss,
        @Nullable String aud,
        @Nullable UUID sub,
        @Nullable UUID sid,
        @Nullable String email,
        @Nullable List<String> groups,
        @Nullable List<String> permissions,
        @Nullable List<String> amr,
        @Nullable Long iat,
        @Nullable Long exp,
        @Nullable String jti,
        @Nullable UUID orgId,
        @Nullable String orgSlug,
        @Nullable String orgRole,
        @Nullable List<String> orgPermissions,

        @Schema(type = SchemaType.OBJECT, implementation = Object.class) @Nullable
        ObjectNode appMetadata) {
    static Introspection inactive() {
        return new Introspection(
                false, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
    }
}
