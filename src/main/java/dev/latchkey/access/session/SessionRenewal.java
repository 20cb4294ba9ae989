package dev.latchkey.access.session;

import java.util.Optional;
import java.util.UUID;

/** Knows when a sign-in only proves the user again in a browser that has a session, as an app may demand. */
public interface SessionRenewal {
    /** The session that the sign-in of the current request replaces. */
    Optional<UUID> renewedBy(UUID userId);

    /** What rested on the old session rests on the new one from now on. */
    void handOver(UUID oldSessionId, UUID newSessionId);
}
