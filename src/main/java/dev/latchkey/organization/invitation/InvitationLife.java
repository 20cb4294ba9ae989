package dev.latchkey.organization.invitation;

import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.role.OrganizationRoleChanged;
import dev.latchkey.platform.access.Permissions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Map;

/** An invitation lives only while its sender could send it again. */
@ApplicationScoped
class InvitationLife {
    private final InvitationRepository invitations;
    private final AccountRepository accounts;
    private final OrganizationLog log;

    InvitationLife(InvitationRepository invitations, AccountRepository accounts, OrganizationLog log) {
        this.invitations = invitations;
        this.accounts = accounts;
        this.log = log;
    }

    /** The observers below end one for good. This is asked at each use too, as staff lose rights with no event. */
    boolean isBacked(Invitation invitation) {
        return accounts.find(invitation.senderId())
                .filter(sender -> sender.refusal().isEmpty())
                .filter(sender -> invitation.byStaff()
                        ? invitation.hasLiveKeyOrNone()
                                && (sender.isPlatformAdmin()
                                        || Permissions.cover(sender.permissions(), Agent.Staff.PERMISSION))
                        : invitation.isWithinSendersRole())
                .isPresent();
    }

    /** Returns whether it was still open. */
    boolean close(InvitationView invitation, OrganizationAction how, Doer by) {
        boolean wasOpen = invitations.remove(invitation.id());
        if (wasOpen) {
            record(invitation, how, by);
        }
        return wasOpen;
    }

    void record(InvitationView invitation, OrganizationAction action, Doer by) {
        log.record(new OrganizationEvent(
                invitation.organizationId(),
                action,
                by,
                null,
                invitation.email(),
                Map.of("invitation_id", invitation.id().toString(), "role", invitation.role())));
    }

    /** An invitation left over for a member would be their way back in after a removal. */
    void onOrganizationEvent(@Observes OrganizationEvent event) {
        if (event.userId() == null) {
            return;
        }
        // A provider or directory gives its usual role, which the invitation may still raise.
        boolean isProvisioned = event.action() != OrganizationAction.MEMBER_REMOVED
                && (event.by().equals(Doer.PROVIDER) || event.by().equals(Doer.DIRECTORY));
        if (event.email() != null && !isProvisioned) {
            invitations.to(event.email(), event.organizationId()).ifPresent(this::revoke);
        }
        revokeUnbacked(invitations.sentBy(event.userId(), event.organizationId()));
    }

    void onRoleChanged(@Observes OrganizationRoleChanged change) {
        revokeUnbacked(invitations.inDoubt());
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind().shutsOut()) {
            invitations.sentBy(event.userId(), null).forEach(this::revoke);
        } else if (event.kind() == UserEvent.Kind.ERASING) {
            accounts.find(event.userId())
                    .filter(Account::isEmailVerified)
                    .filter(gone -> !accounts.isEmailTaken(gone.email()))
                    .ifPresent(gone -> invitations.removeAllTo(gone.email()));
        }
    }

    private void revokeUnbacked(List<Invitation> open) {
        open.stream().filter(invitation -> !isBacked(invitation)).forEach(this::revoke);
    }

    private void revoke(Invitation invitation) {
        close(invitation.view(), OrganizationAction.INVITATION_REVOKED, Doer.SYSTEM);
    }
}
