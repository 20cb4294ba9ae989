package dev.latchkey.oauth.token;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.AuthorizationCode;
import dev.latchkey.oauth.grant.AuthorizationCodeRepository;
import dev.latchkey.oauth.grant.GrantEndings;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import jakarta.enterprise.context.ApplicationScoped;

/** RFC 6749, section 4.1.3. A code that comes twice ends what it gave. */
@ApplicationScoped
class AuthorizationCodeFlow implements GrantFlow {
    private final AuthorizationCodeRepository codes;
    private final Grants grants;
    private final GrantEndings endings;
    private final TokenIssuer issuer;

    AuthorizationCodeFlow(AuthorizationCodeRepository codes, Grants grants, GrantEndings endings, TokenIssuer issuer) {
        this.codes = codes;
        this.grants = grants;
        this.endings = endings;
        this.issuer = issuer;
    }

    @Override
    public GrantType type() {
        return GrantType.AUTHORIZATION_CODE;
    }

    @Override
    public IssuedTokens run(OAuthClient client, Parameters form) {
        AuthorizationCode code = codes.find(client.id(), form.require("code"))
                .orElseThrow(() -> new OAuthException(OAuthError.INVALID_GRANT));
        Pkce.verify(code.challenge(), form.find("code_verifier").orElse(null));
        // OAuth 2.1 lets a client leave it out, as PKCE then ties the code to its request.
        String redirectUri = form.find("redirect_uri").orElse(code.challenge() == null ? "" : code.redirectUri());
        if (!redirectUri.equals(code.redirectUri())) {
            throw new OAuthException(
                    OAuthError.INVALID_GRANT, "redirect_uri must be that of the authorization request.");
        }
        OAuthGrant grant = grants.find(code.grantId()).orElseThrow(() -> refusal(client, code));
        Access access = TokenIssuer.accessOf(client, grant, form);
        Grants.Held held = grants.redeem(client, code.userId(), grant.id(), () -> codes.spend(grant.id()))
                .orElseThrow(() -> refusal(client, code));
        return issuer.forUser(client, held, access, code.nonce());
    }

    private OAuthException refusal(OAuthClient client, AuthorizationCode code) {
        if (codes.isSpent(code.grantId())) {
            endings.endForReuse(client, code.userId(), code.grantId(), SecurityEvent.APP_CODE_REUSED);
        }
        return new OAuthException(OAuthError.INVALID_GRANT);
    }
}
