package dev.latchkey.oauth.grant;

import dev.latchkey.access.session.SessionConfig;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.access.token.RefreshTokens;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The refresh tokens of grants. They rotate as sessions' do, and have tags of their own, so neither passes for the other. */
@ApplicationScoped
public class GrantTokens {
    private final RefreshTokens tokens;
    private final GrantRepository grants;
    private final GrantSessionRepository ownSessions;
    private final SessionConfig sessions;
    private final OAuthConfig config;

    GrantTokens(
            RefreshTokens tokens,
            GrantRepository grants,
            GrantSessionRepository ownSessions,
            SessionConfig sessions,
            OAuthConfig config) {
        this.tokens = tokens.labelled("grant");
        this.grants = grants;
        this.ownSessions = ownSessions;
        this.sessions = sessions;
        this.config = config;
    }

    RefreshToken first() {
        return tokens.first();
    }

    /** Nothing, unless we issued this token to this client and its grant is live. It may have been replaced. */
    public Optional<Presented> read(OAuthClient client, String text) {
        return tokens.read(text)
                .flatMap(token -> grants.findLive(token)
                        .filter(grant -> grant.client().equals(client.id())
                                && grant.account().refusal().isEmpty())
                        .map(grant -> new Presented(grant, token)));
    }

    public boolean isNewest(Presented presented) {
        return grants.isNewest(presented.token());
    }

    /** The token's successor. Nothing if it was replaced longer ago than the grace. */
    public Optional<RefreshToken> rotate(Presented presented) {
        for (RefreshToken successor : tokens.successorsOf(presented.token())) {
            if (grants.rotate(presented.token(), successor, sessions.refreshGrace(), config.refreshLifetime())) {
                if (presented.grant().access().has(Scopes.ACCOUNT)) {
                    ownSessions.extend(presented.grant().id(), config.refreshLifetime());
                }
                return Optional.of(successor);
            }
        }
        return Optional.empty();
    }

    public record Presented(OAuthGrant grant, RefreshToken token) {}
}
