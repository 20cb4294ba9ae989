package dev.latchkey.access.refresh;

import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Grant;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.SessionConfig;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.session.SigninResults;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.access.token.RefreshTokens;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** Rotates and revokes refresh tokens. Reuse of a replaced one ends its session (RFC 9700, section 4.14). */
@ApplicationScoped
public class RefreshService {
    private final RefreshTokens tokens;
    private final SessionRepository repository;
    private final Sessions sessions;
    private final SigninResults results;
    private final SessionConfig config;
    private final SessionCookies cookies;

    RefreshService(
            RefreshTokens tokens,
            SessionRepository repository,
            Sessions sessions,
            SigninResults results,
            SessionConfig config,
            SessionCookies cookies) {
        this.tokens = tokens;
        this.repository = repository;
        this.sessions = sessions;
        this.results = results;
        this.config = config;
        this.cookies = cookies;
    }

    SigninResult.Complete refresh(RefreshRequest request) {
        return refresh(tokenOf(request).orElse(""));
    }

    private SigninResult.Complete refresh(String text) {
        RefreshToken presented = tokens.read(text).orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        for (RefreshToken successor : tokens.successorsOf(presented)) {
            LiveSession live = repository
                    .rotate(presented, successor, config.refreshGrace())
                    .orElse(null);
            if (live != null) {
                if (live.account().refusal().isPresent()) {
                    throw new ApiException(ErrorCode.UNAUTHORIZED);
                }
                return results.of(new Grant(live.account(), live.session(), successor, null));
            }
        }
        throw new ApiException(refuse(presented));
    }

    /** Another session's token is refused before it is spent. */
    public SigninResult.Complete refreshSession(UUID sessionId, RefreshRequest request) {
        String text = tokenOf(request).orElse("");
        if (tokens.read(text)
                .flatMap(repository::ownerOf)
                .filter(owner -> !owner.sessionId().equals(sessionId))
                .isPresent()) {
            throw ApiException.notFound("session");
        }
        return refresh(text);
    }

    void revoke(RefreshRequest request) {
        cookies.suspectStale();
        tokenOf(request)
                .flatMap(tokens::read)
                .flatMap(repository::ownerOf)
                .ifPresent(owner -> sessions.end(
                        owner.userId(), owner.sessionId(), EndReason.REVOKED, SecurityEvent.SESSION_REVOKED));
    }

    /** Nothing for a browser that is signed out. Any other caller has left the field out by mistake. */
    private Optional<String> tokenOf(RefreshRequest request) {
        Optional<String> token = Optional.ofNullable(request.refreshToken()).or(cookies::refreshToken);
        if (token.isEmpty() && !cookies.isAskedFor()) {
            throw ApiException.invalid("refresh_token", "is required");
        }
        return token;
    }

    /** We issued the token and it did not rotate: either its session is over, or this is reuse. */
    private ErrorCode refuse(RefreshToken token) {
        Optional<SessionRepository.Owner> found = repository.ownerOf(token);
        found.ifPresent(owner -> sessions.end(
                owner.userId(), owner.sessionId(), EndReason.TOKEN_REUSE, SecurityEvent.REFRESH_TOKEN_REUSED));
        return found.filter(SessionRepository.Owner::expired).isPresent()
                ? ErrorCode.TOKEN_EXPIRED
                : ErrorCode.UNAUTHORIZED;
    }
}
