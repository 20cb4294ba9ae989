package dev.latchkey.organization.scim.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScimToken")
@RegisterForReflection
public record ScimTokenView(
        UUID id,
        String name,

        @Schema(
                description =
                        "The role of its maker, beyond which it changes nothing. Null if staff made it, or the role is deleted.")
        @Nullable
        String role,

        @Schema(description = "Only in the reply that creates it.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        String token,

        Instant createdAt,
        @Schema(description = "To the minute.") @Nullable Instant lastUsedAt) {

    ScimTokenView showing(String secret) {
        return new ScimTokenView(id, name, role, secret, createdAt, lastUsedAt);
    }

    /** Keeps the token out of logs. */
    @Override
    public String toString() {
        return "ScimToken " + id;
    }
}
