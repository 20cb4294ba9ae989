package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.session.SessionView;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.session.SigninResults;
import dev.latchkey.access.token.VerifiedToken;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Chooses the organisation that a session's tokens speak of. */
@ApplicationScoped
public class ActiveOrganization {
    private final MemberRepository members;
    private final SessionRepository sessions;
    private final SigninResults results;

    ActiveOrganization(MemberRepository members, SessionRepository sessions, SigninResults results) {
        this.members = members;
        this.sessions = sessions;
        this.results = results;
    }

    /** With null, none. Returns the session as it then is. */
    public Session choose(Caller caller, @Nullable UUID organizationId) {
        UUID membershipId = organizationId == null
                ? null
                : members.idOf(organizationId, caller.id()).orElseThrow(() -> ApiException.notFound("organisation"));
        return sessions.actAs(caller.session().id(), membershipId)
                .orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED, "The session has ended."));
    }

    /** For a session that has just been opened, and whose tokens nobody has yet. */
    public SigninResult.Complete chooseAtSignin(SigninResult.Complete result, UUID organizationId) {
        LiveSession opened =
                sessions.findLive(result.session().id()).orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        Session session = choose(new Caller(opened.account(), opened.session()), organizationId);
        return result.with(
                results.accessToken(opened.account(), session, Duration.ofSeconds(result.expiresIn())),
                SessionView.of(session, true));
    }

    /** The new token ends when the one that asked does, or a stolen one could renew itself with no refresh token. */
    SwitchedToken switchTo(Caller caller, VerifiedToken shown, @Nullable UUID organizationId) {
        Session session = choose(caller, organizationId);
        Duration left = Duration.between(Instant.now(), shown.expiresAt());
        return new SwitchedToken(
                results.accessToken(caller.account(), session, left), "Bearer", Math.max(1, left.toSeconds()));
    }
}
