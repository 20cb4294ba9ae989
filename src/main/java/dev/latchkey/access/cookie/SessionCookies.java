package dev.latchkey.access.cookie;

import dev.latchkey.access.device.DeviceCookie;
import dev.latchkey.access.session.SessionEnded;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.token.AccessTokenSigner;
import dev.latchkey.access.token.RefreshTokens;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Cors;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Cookie mode: a browser's tokens live in cookies that no script can read. */
@ApplicationScoped
public class SessionCookies {
    /** The prefix makes a browser refuse a cookie of this name from a sibling domain. */
    private static final String ACCESS = "__Host-latchkey_access";

    private static final String REFRESH = "__Host-latchkey_refresh";
    /** A browser drops a cookie of over 4 KB, and by default nginx refuses a reply whose headers together are longer. */
    private static final int LONGEST_TOKEN = 2500;

    private static final String MAY_BE_STALE = "latchkey.cookies-may-be-stale";
    private static final Set<String> READS = Set.of("GET", "HEAD");

    private final CurrentVertxRequest currentRequest;
    private final Cors cors;
    private final RefreshTokens tokens;
    private final SessionRepository sessions;
    private final AccessTokenSigner signer;
    private final DeviceCookie device;

    SessionCookies(
            CurrentVertxRequest currentRequest,
            Cors cors,
            RefreshTokens tokens,
            SessionRepository sessions,
            AccessTokenSigner signer,
            DeviceCookie device) {
        this.currentRequest = currentRequest;
        this.cors = cors;
        this.tokens = tokens;
        this.sessions = sessions;
        this.signer = signer;
        this.device = device;
    }

    /** The {@code Set-Cookie} values for a session. Both last as long as it does, so an old access token is told it expired. */
    public List<String> holding(SigninResult.Complete result) {
        Instant end = result.session().expiresAt();
        List<String> cookies = new ArrayList<>(List.of(
                holdingAccess(Objects.requireNonNull(result.accessToken()), end),
                cookie(REFRESH, Objects.requireNonNull(result.refreshToken()), secondsUntil(end))));
        if (result.deviceToken() != null) {
            cookies.add(cookie(
                    DeviceCookie.NAME, device.valueWith(result.deviceToken()), DeviceCookie.LIFETIME.toSeconds()));
        }
        return cookies;
    }

    public String holdingAccess(String accessToken, Instant sessionEnd) {
        return cookie(ACCESS, signer.shortened(accessToken, LONGEST_TOKEN), secondsUntil(sessionEnd));
    }

    public boolean isAskedFor() {
        return "cookie".equalsIgnoreCase(request().getHeader("X-Auth-Mode"));
    }

    public Optional<String> accessToken() {
        return authorising(ACCESS);
    }

    public Optional<String> refreshToken() {
        return authorising(REFRESH);
    }

    /** Whatever the method, so the caller must know where a write came from. */
    Optional<String> heldAccessToken() {
        return valueOf(ACCESS);
    }

    Optional<String> heldRefreshToken() {
        return valueOf(REFRESH);
    }

    /** Has the reply check whether the browser's session is still live. */
    public void suspectStale() {
        RoutingContext request = Arc.container().requestContext().isActive() ? currentRequest.getCurrent() : null;
        if (request != null) {
            request.put(MAY_BE_STALE, true);
        }
    }

    /** The {@code Set-Cookie} values that clear both cookies, if their session is found to be over; otherwise none. */
    List<String> clearingIfStale() {
        if (!currentRequest.getCurrent().get(MAY_BE_STALE, false)
                || valueOf(REFRESH).isEmpty()) {
            return List.of();
        }
        boolean isLive = valueOf(REFRESH)
                .flatMap(tokens::read)
                .flatMap(sessions::ownerOf)
                .flatMap(owner -> sessions.findLive(owner.sessionId()))
                .isPresent();
        return isLive ? List.of() : List.of(cookie(ACCESS, "", 0), cookie(REFRESH, "", 0));
    }

    /** So every route that ends the caller's own session clears their cookies, without knowing of them. */
    void onSessionEnded(@Observes SessionEnded ended) {
        suspectStale();
    }

    /** A browser sends cookies for any page that asks. Only a script on an allowed origin can send both headers. */
    private Optional<String> authorising(String name) {
        Optional<String> token = valueOf(name);
        boolean isWrite = !READS.contains(request().method().name());
        if (token.isPresent()
                && isWrite
                && !(isAskedFor() && cors.allows(request().getHeader("Origin")))) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN,
                    "A cookie authorises a write only with X-Auth-Mode: cookie and an allowed Origin.");
        }
        return token;
    }

    private Optional<String> valueOf(String name) {
        return Optional.ofNullable(request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    private HttpServerRequest request() {
        return currentRequest.getCurrent().request();
    }

    private static String cookie(String name, String value, long seconds) {
        return name + "=" + value + "; Max-Age=" + seconds + "; Path=/; HttpOnly; Secure; SameSite=Lax";
    }

    private static long secondsUntil(Instant end) {
        return Duration.between(Instant.now(), end).toSeconds();
    }
}
