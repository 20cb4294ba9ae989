package dev.latchkey.access.caller;

import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.token.AccessTokenVerifier;
import dev.latchkey.access.token.VerifiedToken;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Finds the user behind an access token. The database is asked every time, so a sign-out or ban holds at once. */
@ApplicationScoped
public class SessionCheck {
    private static final Duration TOUCH_EVERY = Duration.ofMinutes(1);

    private final AccessTokenVerifier verifier;
    private final SessionRepository sessions;

    SessionCheck(AccessTokenVerifier verifier, SessionRepository sessions) {
        this.verifier = verifier;
        this.sessions = sessions;
    }

    public Optional<Caller> callerOf(VerifiedToken token) {
        return sessions.findLive(token.sessionId())
                .filter(live -> live.account().refusal().isEmpty())
                .map(live -> new Caller(live.account(), live.session()));
    }

    Caller authenticate(String accessToken) {
        Caller caller = callerOf(verifier.verify(accessToken))
                .orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED, "The session has ended."));
        if (caller.session().lastUsedAt().plus(TOUCH_EVERY).isBefore(Instant.now())) {
            sessions.touchInPassing(caller.session().id());
        }
        return caller;
    }
}
