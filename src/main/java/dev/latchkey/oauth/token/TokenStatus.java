package dev.latchkey.oauth.token;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** RFC 7662, section 2.2. Of a token that does not work, nothing else is told. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "A scope may add claims, such as groups.", additionalProperties = Schema.True.class)
public record TokenStatus(
        boolean active,
        @Nullable String iss,
        @Nullable String sub,

        @Schema(implementation = Object.class, description = "One audience, or a list of several.") @Nullable
        Object aud,

        @Nullable String clientId,
        @Nullable String scope,
        @Nullable String tokenType,
        @Nullable Long iat,
        @Nullable Long exp,
        @Nullable String jti,
        @JsonAnyGetter @Schema(hidden = true) Map<String, Object> claims) {

    static TokenStatus inactive() {
        return new TokenStatus(false, null, null, null, null, null, null, null, null, null, Map.of());
    }
}
