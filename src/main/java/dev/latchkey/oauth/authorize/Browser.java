package dev.latchkey.oauth.authorize;

import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.platform.crypto.Randomness;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The browser behind the current request. One cookie ties it to the requests that it began. Another names its session
 * in headless mode, where a sign-in with bearer tokens leaves no cookie with us; that one opens nothing but the provider.
 */
@ApplicationScoped
public class Browser {
    private static final String MARK = "__Host-latchkey_oauth_browser";
    private static final String SESSION = "__Host-latchkey_oauth_session";
    private static final Duration MARK_LIFETIME = Duration.ofHours(1);

    /** The most that browsers allow. The session decides how long the cookie counts. */
    private static final Duration SESSION_LIFETIME = Duration.ofDays(400);

    private final CurrentVertxRequest currentRequest;
    private final BrowserSessions cookieMode;
    private final BrowserTokenRepository tokens;
    private final SessionRepository sessions;
    private final Randomness randomness;

    Browser(
            CurrentVertxRequest currentRequest,
            BrowserSessions cookieMode,
            BrowserTokenRepository tokens,
            SessionRepository sessions,
            Randomness randomness) {
        this.currentRequest = currentRequest;
        this.cookieMode = cookieMode;
        this.tokens = tokens;
        this.sessions = sessions;
        this.randomness = randomness;
    }

    /** Its live sessions, the latest sign-in first. There are two only if it has signed in in both ways. */
    public List<LiveSession> sessions() {
        Optional<LiveSession> headless =
                cookie(SESSION).flatMap(tokens::sessionOf).flatMap(this::live);
        return Stream.concat(cookieMode.current().stream(), headless.stream())
                .sorted(Comparator.comparing(
                                (LiveSession live) -> live.session().createdAt())
                        .reversed())
                .toList();
    }

    public Optional<LiveSession> session() {
        return sessions().stream().findFirst();
    }

    Optional<LiveSession> live(UUID sessionId) {
        return sessions.findLive(sessionId)
                .filter(live -> live.account().refusal().isEmpty());
    }

    /** So that the cap does not take a session that only clients use for an idle one. */
    void noteUse(Session session) {
        sessions.touch(session.id());
    }

    void remember(Session session) {
        String token = randomness.token();
        tokens.save(token, session.id());
        set(SESSION, token, SESSION_LIFETIME);
    }

    Optional<String> mark() {
        return cookie(MARK);
    }

    /** It keeps the mark that it has, so that its other tabs can go on. */
    String giveMark() {
        String mark = mark().orElseGet(randomness::token);
        set(MARK, mark, MARK_LIFETIME);
        return mark;
    }

    private Optional<String> cookie(String name) {
        RoutingContext request = Arc.container().requestContext().isActive() ? currentRequest.getCurrent() : null;
        return Optional.ofNullable(request)
                .map(present -> present.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> value.matches("[\\w-]{43}"));
    }

    private void set(String name, String value, Duration lifetime) {
        currentRequest
                .getCurrent()
                .response()
                .addCookie(Cookie.cookie(name, value)
                        .setMaxAge(lifetime.toSeconds())
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(true)
                        .setSameSite(CookieSameSite.LAX));
    }
}
