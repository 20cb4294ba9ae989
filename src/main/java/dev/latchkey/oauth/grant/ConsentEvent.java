package dev.latchkey.oauth.grant;

import dev.latchkey.oauth.protocol.Access;
import java.util.UUID;

/** Fired inside the transaction in which a user allows a client something, or takes that back. */
public sealed interface ConsentEvent {
    record Given(UUID userId, String clientId, Access access) implements ConsentEvent {}

    record Withdrawn(UUID userId, String clientId) implements ConsentEvent {}
}
