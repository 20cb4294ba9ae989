package dev.latchkey.access.token;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An access token that we signed. Whether its session is alive is another question. */
public record VerifiedToken(
        String keyId,
        UUID sessionId,
        String id,
        Instant issuedAt,
        Instant expiresAt,
        @Nullable UUID organizationId) {}
