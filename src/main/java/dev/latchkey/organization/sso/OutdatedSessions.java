package dev.latchkey.organization.sso;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.session.SessionsDisowned;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.organization.domain.DomainChanged;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.db.Patience;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Ends the sessions that could no longer be opened as they were: by another way in once the connection is enforced, or by
 * a connection that no longer speaks for their user. It runs after the commit, as a user is locked before an organisation. */
@ApplicationScoped
class OutdatedSessions {
    private final Enforcement enforcement;
    private final SsoIdentityRepository identities;
    private final AccountRepository accounts;
    private final Sessions sessions;
    private final Event<SessionsDisowned> disowned;

    OutdatedSessions(
            Enforcement enforcement,
            SsoIdentityRepository identities,
            AccountRepository accounts,
            Sessions sessions,
            Event<SessionsDisowned> disowned) {
        this.enforcement = enforcement;
        this.identities = identities;
        this.accounts = accounts;
        this.sessions = sessions;
        this.disowned = disowned;
    }

    void onDomainChanged(@Observes(during = TransactionPhase.AFTER_SUCCESS) DomainChanged change) {
        Patience.LONG
                .during(() -> QuarkusTransaction.requiringNew().call(() -> identities.signedInAt(change.domain())))
                .forEach(this::review);
    }

    /** An owner who is one no longer was spared until now. */
    void onOrganizationEvent(@Observes(during = TransactionPhase.AFTER_SUCCESS) OrganizationEvent event) {
        UUID userId = event.userId();
        String held =
                event.details().get(event.action() == OrganizationAction.MEMBER_REMOVED ? "role" : "previous_role");
        if (userId != null
                && held != null
                && !OrganizationRoles.MEMBER.equals(held)
                && event.by().type() != Doer.Type.SYSTEM) {
            review(userId);
        }
    }

    private void review(UUID userId) {
        QuarkusTransaction.requiringNew().run(() -> {
            Account account = accounts.lock(userId);
            boolean isRequired = enforcement.isRequiredOf(account);
            UUID present =
                    enforcement.connectionOf(account).map(SsoConnection::id).orElse(null);
            List<UUID> kept = new ArrayList<>();
            boolean hasEnded = false;
            for (SsoIdentityRepository.OpenedBy session : identities.liveSessionsOf(userId)) {
                if (session.connectionId() == null
                        ? !isRequired
                        : session.connectionId().equals(present)) {
                    kept.add(session.sessionId());
                } else {
                    hasEnded |=
                            sessions.end(userId, session.sessionId(), EndReason.REVOKED, SecurityEvent.SESSION_REVOKED);
                }
            }
            if (isRequired || hasEnded) {
                disowned.fire(new SessionsDisowned(userId, kept));
            }
        });
    }
}
