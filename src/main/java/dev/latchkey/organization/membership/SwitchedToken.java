package dev.latchkey.organization.membership;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.runtime.annotations.RegisterForReflection;
import org.jspecify.annotations.Nullable;

/** In cookie mode the token is left out. */
@RegisterForReflection
public record SwitchedToken(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String accessToken, String tokenType, long expiresIn) {}
