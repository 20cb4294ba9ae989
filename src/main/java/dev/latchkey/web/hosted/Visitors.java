package dev.latchkey.web.hosted;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.access.refresh.RefreshRequest;
import dev.latchkey.access.refresh.RefreshService;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds who is signed in on a page that is only for them. */
@ApplicationScoped
public class Visitors {
    private final BrowserSessions browser;
    private final SessionRepository sessions;
    private final RefreshService refresh;
    private final SessionCookies cookies;
    private final Visit visit;

    Visitors(
            BrowserSessions browser,
            SessionRepository sessions,
            RefreshService refresh,
            SessionCookies cookies,
            Visit visit) {
        this.browser = browser;
        this.sessions = sessions;
        this.refresh = refresh;
        this.cookies = cookies;
        this.visit = visit;
    }

    /** Throws {@code UNAUTHORIZED}, which {@link PageRoutes} turns into the way to the sign-in page and back. */
    public Caller require() {
        Optional<LiveSession> found = browser.current();
        // A token that is no longer the session's is presented too: that is how its theft comes to light.
        if (found.isEmpty() || (visit.isRead() && !browser.holdsValidAccessToken())) {
            renewTokens();
        }
        LiveSession live = found.orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        visit.readBy(live.account());
        return new Caller(live.account(), live.session());
    }

    /** So that the cookies say what has just changed in the session. */
    public void renewTokens() {
        browser.refreshToken().ifPresent(this::renew);
    }

    private void renew(RefreshToken token) {
        try {
            sessions.ownerOf(token)
                    .map(owner -> refresh.refreshSession(owner.sessionId(), new RefreshRequest(token.text())))
                    .ifPresent(result -> visit.setCookies(cookies.holding(result)));
        } catch (ApiException over) {
            cookies.suspectStale();
            throw new ApiException(ErrorCode.UNAUTHORIZED);
        }
    }
}
