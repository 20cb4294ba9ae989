package dev.latchkey.access.cookie;

import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.SessionConfig;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.token.AccessTokenVerifier;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.access.token.RefreshTokens;
import dev.latchkey.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Tells a page whose browser this is. It reads the cookies on any method, so a form's origin is the page's to check. */
@ApplicationScoped
public class BrowserSessions {

    private final SessionCookies cookies;
    private final RefreshTokens tokens;
    private final HeldSessionRepository held;
    private final SessionRepository sessions;
    private final SessionConfig config;
    private final AccessTokenVerifier verifier;

    BrowserSessions(
            SessionCookies cookies,
            RefreshTokens tokens,
            HeldSessionRepository held,
            SessionRepository sessions,
            SessionConfig config,
            AccessTokenVerifier verifier) {
        this.cookies = cookies;
        this.tokens = tokens;
        this.held = held;
        this.sessions = sessions;
        this.config = config;
        this.verifier = verifier;
    }

    /** Goes by the refresh cookie, which lasts as long as the session, and rotates nothing. */
    public Optional<LiveSession> current() {
        return refreshToken().stream()
                .flatMap(token -> tokens.successorsOf(token).stream()
                        .flatMap(successor -> held.heldBy(token, successor, config.refreshGrace()).stream()))
                .findFirst()
                .flatMap(sessions::findLive)
                .filter(live -> live.account().refusal().isEmpty());
    }

    /** The token in the refresh cookie, if we issued it. It may have been replaced, or its session be over. */
    public Optional<RefreshToken> refreshToken() {
        return cookies.heldRefreshToken().flatMap(tokens::read);
    }

    public boolean holdsValidAccessToken() {
        try {
            return cookies.heldAccessToken().map(verifier::verify).isPresent();
        } catch (ApiException expiredOrNotOurs) {
            return false;
        }
    }
}
