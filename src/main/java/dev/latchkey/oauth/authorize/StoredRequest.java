package dev.latchkey.oauth.authorize;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request that waits for a person. In headless mode a decision leaves a ticket and, if it is yes, a session. */
record StoredRequest(
        UUID id,
        UUID client,
        AuthorizationRequest request,
        Instant askedAt,
        Instant expiresAt,
        boolean isDecided,
        @Nullable UUID sessionId) {}
