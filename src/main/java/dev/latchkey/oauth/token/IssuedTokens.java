package dev.latchkey.oauth.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** RFC 6749, section 5.1. */
public record IssuedTokens(
        String accessToken,
        String tokenType,
        long expiresIn,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String scope,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String refreshToken,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String idToken) {}
