package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.SpentIdRepository;
import dev.latchkey.oauth.grant.GrantEndings;
import dev.latchkey.oauth.grant.GrantTokens;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** RFC 7009. Either token of a grant ends the whole grant. A token that is not the caller's ends nothing. */
@ApplicationScoped
class TokenRevocation {
    private final ClientTokens accessTokens;
    private final GrantTokens refreshTokens;
    private final Grants grants;
    private final GrantEndings endings;
    private final SpentIdRepository spent;

    TokenRevocation(
            ClientTokens accessTokens,
            GrantTokens refreshTokens,
            Grants grants,
            GrantEndings endings,
            SpentIdRepository spent) {
        this.accessTokens = accessTokens;
        this.refreshTokens = refreshTokens;
        this.grants = grants;
        this.endings = endings;
        this.spent = spent;
    }

    void revoke(OAuthClient caller, String text) {
        refreshTokens.read(caller, text).ifPresent(token -> end(token.grant()));
        accessTokens
                .verify(text)
                .filter(token -> token.clientId().equals(caller.clientId()))
                .ifPresent(this::revoke);
    }

    private void revoke(ClientToken token) {
        UUID grantId = token.grantId();
        if (grantId == null) {
            spent.spend(token.id(), token.expiresAt());
        } else {
            grants.find(grantId).ifPresent(this::end);
        }
    }

    private void end(OAuthGrant grant) {
        endings.end(grant.account().id(), grant.id());
    }
}
