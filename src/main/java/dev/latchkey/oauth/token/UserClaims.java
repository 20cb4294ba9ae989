package dev.latchkey.oauth.token;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
        description = "Each scope adds its claims, such as name, email, phone_number and groups.",
        additionalProperties = Schema.True.class)
public record UserClaims(
        String sub, @JsonAnyGetter @Schema(hidden = true) Map<String, Object> claims) {}
