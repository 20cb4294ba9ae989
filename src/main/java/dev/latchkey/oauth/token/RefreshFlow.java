package dev.latchkey.oauth.token;

import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.GrantEndings;
import dev.latchkey.oauth.grant.GrantTokens;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import jakarta.enterprise.context.ApplicationScoped;

/** RFC 6749, section 6. Reuse of a replaced token ends its grant (RFC 9700, section 4.14). */
@ApplicationScoped
class RefreshFlow implements GrantFlow {
    private final GrantTokens tokens;
    private final GrantEndings endings;
    private final TokenIssuer issuer;

    RefreshFlow(GrantTokens tokens, GrantEndings endings, TokenIssuer issuer) {
        this.tokens = tokens;
        this.endings = endings;
        this.issuer = issuer;
    }

    @Override
    public GrantType type() {
        return GrantType.REFRESH_TOKEN;
    }

    @Override
    public IssuedTokens run(OAuthClient client, Parameters form) {
        GrantTokens.Presented presented = tokens.read(client, form.require("refresh_token"))
                .orElseThrow(() -> new OAuthException(OAuthError.INVALID_GRANT));
        OAuthGrant grant = presented.grant();
        Access access = TokenIssuer.accessOf(client, grant, form);
        RefreshToken successor = tokens.rotate(presented).orElse(null);
        if (successor == null) {
            endings.endForReuse(client, grant.account().id(), grant.id(), SecurityEvent.REFRESH_TOKEN_REUSED);
            throw new OAuthException(OAuthError.INVALID_GRANT);
        }
        return issuer.forUser(client, new Grants.Held(grant, successor), access, null);
    }
}
