package dev.latchkey.access.session;

import dev.latchkey.access.token.AccessClaims;
import dev.latchkey.access.token.AccessTokenSigner;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserView;
import dev.latchkey.identity.user.UserViews;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;

/** Signs the access token for a grant and puts the reply together. */
@ApplicationScoped
public class SigninResults {
    private final AccessTokenSigner signer;
    private final TokenConfig config;
    private final UserViews views;
    private final SessionConfig sessionConfig;

    SigninResults(AccessTokenSigner signer, TokenConfig config, UserViews views, SessionConfig sessionConfig) {
        this.signer = signer;
        this.config = config;
        this.views = views;
        this.sessionConfig = sessionConfig;
    }

    public SigninResult.Complete of(Grant grant) {
        Account account = grant.account();
        Session session = grant.session();
        UserView user = views.of(account);
        return new SigninResult.Complete(
                false,
                accessToken(account, session),
                "Bearer",
                tokenLifetime(session).toSeconds(),
                grant.refreshToken().text(),
                grant.deviceToken(),
                SessionView.of(session, true),
                user,
                user.profileComplete() ? null : "profile");
    }

    public String accessToken(Account account, Session session) {
        return accessToken(account, session, tokenLifetime(session));
    }

    public String accessToken(Account account, Session session, Duration lifetime) {
        return signer.sign(new AccessClaims(
                account.id(),
                session.id(),
                account.email(),
                account.roles(),
                account.permissions(),
                session.amr(),
                account.appMetadataJson(),
                session.organization(),
                lifetime));
    }

    /** Other services must not go on taking a token after its session has reached the greatest age. */
    public Duration tokenLifetime(Session session) {
        return sessionConfig
                .maxAge()
                .map(age -> Duration.between(Instant.now(), session.createdAt().plus(age)))
                .map(left -> Duration.ofSeconds(Math.max(1, (left.toMillis() + 999) / 1000)))
                .filter(left -> left.compareTo(config.lifetime()) < 0)
                .orElse(config.lifetime());
    }
}
