package dev.latchkey.oauth.client;

import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.crypto.Digests;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A client as it is stored. Tables refer to it by {@code id}; the protocol knows it by {@code clientId}. */
public record OAuthClient(
        UUID id,
        String clientId,
        ClientSource source,
        ClientSettings settings,
        Secrets secrets,
        Instant createdAt,
        Instant updatedAt) {

    public String name() {
        return settings.name();
    }

    public Access allowed() {
        return settings.allowed();
    }

    public boolean isPublic() {
        return settings.type() == ClientType.PUBLIC;
    }

    public boolean mayUse(GrantType type) {
        return settings.grantTypes().contains(type);
    }

    public void require(GrantType type) {
        if (!mayUse(type)) {
            throw new OAuthException(
                    OAuthError.UNAUTHORIZED_CLIENT, "The client's grant_types lack " + type.id() + ".");
        }
    }

    /** The SHA-256, in hex, of each secret that works now. They are random, so a slow hash would add nothing. */
    public record Secrets(List<String> hashes, @Nullable Instant previousExpiresAt) {
        boolean include(String secret) {
            byte[] given = Digests.sha256(secret);
            return hashes.stream()
                    .anyMatch(hash -> MessageDigest.isEqual(HexFormat.of().parseHex(hash), given));
        }
    }
}
