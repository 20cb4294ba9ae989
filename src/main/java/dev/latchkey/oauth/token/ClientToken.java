package dev.latchkey.oauth.token;

import dev.latchkey.access.token.SignedClaims;
import dev.latchkey.oauth.protocol.Scopes;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A client's access token that we signed. With no grant, it is the client's own. Whether it still works is not said. */
record ClientToken(
        String id,
        String clientId,
        String subject,
        List<String> audience,
        List<String> scopes,
        @Nullable UUID grantId,
        Instant issuedAt,
        Instant expiresAt) {

    static ClientToken of(SignedClaims token) {
        return new ClientToken(
                token.text("jti"),
                token.text("client_id"),
                token.text("sub"),
                token.texts("aud"),
                Scopes.split(token.text("scope")),
                token.has("grant_id") ? UUID.fromString(token.text("grant_id")) : null,
                token.time("iat"),
                token.time("exp"));
    }
}
