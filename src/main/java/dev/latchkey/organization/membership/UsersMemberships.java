package dev.latchkey.organization.membership;

import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.OwnDeletion;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.UUID;

/** What a user's export and their deletion mean for their organisations. */
@ApplicationScoped
class UsersMemberships implements UserData {
    /** An organisation is locked before its invitations. */
    private static final int BEFORE_INVITATIONS = 1000;

    private final OrganizationRepository organizations;
    private final MemberRepository members;
    private final Roster roster;
    private final OrganizationLog log;
    private final AccountRepository accounts;

    UsersMemberships(
            OrganizationRepository organizations,
            MemberRepository members,
            Roster roster,
            OrganizationLog log,
            AccountRepository accounts) {
        this.organizations = organizations;
        this.members = members;
        this.roster = roster;
        this.log = log;
        this.accounts = accounts;
    }

    @Override
    public String section() {
        return "organizations";
    }

    @Override
    public List<Membership> of(UUID userId) {
        return members.ofUser(userId);
    }

    void onOwnDeletion(@Observes OwnDeletion deletion) {
        organizations.lockAllOf(deletion.userId());
        List<Membership> owned = members.soleOwnerships(deletion.userId(), null);
        if (!owned.isEmpty()) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "You are the last owner of " + owned.get(0).slug()
                            + ". Make someone else an owner, or delete it, first.");
        }
    }

    /** An admin can delete a last owner. The organisation then stays, with none. */
    void onUserEvent(@Observes @Priority(BEFORE_INVITATIONS) UserEvent event) {
        UUID userId = event.userId();
        if (event.kind() == UserEvent.Kind.DELETED || event.kind() == UserEvent.Kind.ERASING) {
            organizations.lockAllOf(userId);
            members.ofUser(userId)
                    .forEach(held -> roster.remove(held.organizationId(), userId, null, held.role(), Doer.SYSTEM));
            log.forget(accounts.get(userId));
        }
    }
}
