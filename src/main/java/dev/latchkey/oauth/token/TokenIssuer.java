package dev.latchkey.oauth.token;

import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Signs what a client is given. Call it outside a transaction. */
@ApplicationScoped
class TokenIssuer {
    private final ClientTokens accessTokens;
    private final IdTokens idTokens;

    TokenIssuer(ClientTokens accessTokens, IdTokens idTokens) {
        this.accessTokens = accessTokens;
        this.idTokens = idTokens;
    }

    /** What was granted, as far as the request wants it and the client may still have it. */
    static Access accessOf(OAuthClient client, OAuthGrant grant, Parameters form) {
        return grant.access().narrowedBy(form).within(client.allowed());
    }

    IssuedTokens forUser(OAuthClient client, Grants.Held held, Access access, @Nullable String nonce) {
        ClientTokens.Made token = accessTokens.forUser(client, held.grant(), access);
        RefreshToken refreshToken = held.refreshToken();
        return new IssuedTokens(
                token.text(),
                "Bearer",
                token.lifetime().toSeconds(),
                access.scopeText(),
                refreshToken == null ? null : refreshToken.text(),
                access.has(Scopes.OPENID) ? idTokens.sign(client, held.grant(), access, nonce, token.text()) : null);
    }

    IssuedTokens forClient(OAuthClient client, Access access) {
        ClientTokens.Made token = accessTokens.forClient(client, access);
        return new IssuedTokens(token.text(), "Bearer", token.lifetime().toSeconds(), access.scopeText(), null, null);
    }
}
