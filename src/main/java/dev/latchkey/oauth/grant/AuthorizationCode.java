package dev.latchkey.oauth.grant;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a code was issued for. The token request must match it. */
public record AuthorizationCode(
        UUID grantId,
        UUID userId,
        String redirectUri,
        @Nullable String challenge,
        @Nullable String nonce) {}
