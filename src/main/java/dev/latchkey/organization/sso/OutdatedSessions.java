package dev.latchkey.organization.sso;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.session.SessionsDisowned;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.role.RightsGained;
import dev.latchkey.identity.role.RoleEvent;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.organization.domain.DomainChanged;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoleChanged;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.access.Permissions;
import dev.latchkey.platform.db.Patience;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;

/**
 * Ends the sessions that could no longer be opened as they were: by another way in once the connection is enforced, or by
 * a connection that no longer speaks for their user. Most of it follows the commit, as a user is locked before an
 * organisation or a role.
 */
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
        reviewEach(() -> identities.signedInAt(change.domain()));
    }

    /** An owner who is one no longer was spared until now, and a new one may be beyond the provider. */
    void onOrganizationEvent(@Observes(during = TransactionPhase.AFTER_SUCCESS) OrganizationEvent event) {
        UUID userId = event.userId();
        boolean mayChangeOwners = event.action() == OrganizationAction.MEMBER_UPDATED
                || (event.action() == OrganizationAction.MEMBER_REMOVED
                        && !OrganizationRoles.MEMBER.equals(event.details().get("role")));
        if (userId != null && mayChangeOwners && event.by().type() != Doer.Type.SYSTEM) {
            QuarkusTransaction.requiringNew().run(() -> review(userId));
        }
    }

    /** The user is locked already, so the provider's sessions never see the new rights. */
    void onRightsGained(@Observes RightsGained gain) {
        if (!identities.ofUser(gain.userId()).isEmpty()) {
            review(gain.userId());
        }
    }

    void onRoleUpdated(@Observes(during = TransactionPhase.AFTER_SUCCESS) RoleEvent.Updated change) {
        if (!change.after().permissions().equals(change.before().permissions())) {
            reviewEach(identities::linkedWithServiceWideRoles);
        }
    }

    void onOrganizationRoleChanged(@Observes(during = TransactionPhase.AFTER_SUCCESS) OrganizationRoleChanged change) {
        if (Permissions.cover(change.role().permissions(), OrganizationPermissions.DELETE)) {
            reviewEach(() -> identities.linkedWithOrganizationRole(change.role().id()));
        }
    }

    private void reviewEach(Callable<List<UUID>> users) {
        Patience.LONG
                .during(() -> QuarkusTransaction.requiringNew().call(users))
                .forEach(userId -> QuarkusTransaction.requiringNew().run(() -> review(userId)));
    }

    private void review(UUID userId) {
        Account account = accounts.lock(userId);
        boolean isRequired = enforcement.isRequiredOf(account);
        UUID present = enforcement
                .connectionOf(account)
                .filter(connection -> enforcement.maySignIn(connection, account))
                .map(SsoConnection::id)
                .orElse(null);
        List<UUID> kept = new ArrayList<>();
        boolean hasEnded = false;
        for (SsoIdentityRepository.OpenedBy session : identities.liveSessionsOf(userId)) {
            if (session.connectionId() == null
                    ? !isRequired
                    : session.connectionId().equals(present)) {
                kept.add(session.sessionId());
            } else {
                hasEnded |= sessions.end(userId, session.sessionId(), EndReason.REVOKED, SecurityEvent.SESSION_REVOKED);
            }
        }
        // Offline access outlives the session that gave it.
        if (isRequired
                || hasEnded
                || (present == null && !identities.ofUser(userId).isEmpty())) {
            disowned.fire(new SessionsDisowned(userId, kept));
        }
    }
}
