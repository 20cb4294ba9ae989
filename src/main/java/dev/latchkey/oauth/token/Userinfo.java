package dev.latchkey.oauth.token;

import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** OpenID Connect Core, section 5.3. It costs one statement. */
@ApplicationScoped
class Userinfo {
    private static final String BEARER = "Bearer ";

    private final ClientTokens tokens;
    private final Grants grants;
    private final ScopeClaims claims;

    Userinfo(ClientTokens tokens, Grants grants, ScopeClaims claims) {
        this.tokens = tokens;
        this.grants = grants;
        this.claims = claims;
    }

    UserClaims of(@Nullable String header, Optional<String> inForm) {
        Optional<String> inHeader = Optional.ofNullable(header)
                .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(value -> value.substring(BEARER.length()).strip());
        if (inHeader.isPresent() && inForm.isPresent()) {
            throw OAuthException.invalid("access_token", "must be given in one way only");
        }
        ClientToken token = inHeader.or(() -> inForm).flatMap(tokens::verify).orElseThrow(Userinfo::invalid);
        OAuthGrant grant =
                Optional.ofNullable(token.grantId()).flatMap(grants::find).orElseThrow(Userinfo::invalid);
        if (!token.scopes().contains(Scopes.OPENID)) {
            throw new OAuthException(OAuthError.INSUFFICIENT_SCOPE);
        }
        return new UserClaims(token.subject(), claims.of(grant, token.scopes()));
    }

    private static OAuthException invalid() {
        return new OAuthException(OAuthError.INVALID_TOKEN);
    }
}
