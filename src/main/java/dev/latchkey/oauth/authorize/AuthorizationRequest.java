package dev.latchkey.oauth.authorize;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Access;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a client or a device has asked for, once it is checked. It has either a return address or a device. */
@RegisterForReflection
public record AuthorizationRequest(
        Access access,
        Demands demands,
        @Nullable ReturnAddress returnAddress,
        @Nullable String codeChallenge,
        @Nullable String nonce,
        @Nullable WaitingDevice device) {

    /** Even with {@code prompt=consent}, which libraries send with every {@code offline_access}. */
    boolean skipsConsentOf(OAuthClient client) {
        return client.settings().isFirstParty() && device == null;
    }

    @RegisterForReflection
    public record WaitingDevice(UUID id, String userCode) {}
}
