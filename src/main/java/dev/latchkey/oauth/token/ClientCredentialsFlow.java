package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;

/** RFC 6749, section 4.4. It stores nothing. */
@ApplicationScoped
class ClientCredentialsFlow implements GrantFlow {
    private final TokenIssuer issuer;

    ClientCredentialsFlow(TokenIssuer issuer) {
        this.issuer = issuer;
    }

    @Override
    public GrantType type() {
        return GrantType.CLIENT_CREDENTIALS;
    }

    /** The standard scopes are about a user. Some libraries always send {@code openid}, so they are only left out. */
    @Override
    public IssuedTokens run(OAuthClient client, Parameters form) {
        Access asked = client.allowed().askedIn(form);
        if (asked.has(Scopes.ACCOUNT)) {
            throw new OAuthException(OAuthError.INVALID_SCOPE, "The scope account needs a user.");
        }
        return issuer.forClient(
                client,
                new Access(
                        asked.scopes().stream()
                                .filter(scope -> !Scopes.isBuiltIn(scope))
                                .toList(),
                        asked.resources()));
    }
}
