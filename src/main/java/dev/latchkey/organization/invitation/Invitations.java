package dev.latchkey.organization.invitation;

import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MemberRepository;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.Standing;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.UUID;

/** The organisation's side of an invitation. Its token goes only into the mail, so holding it proves the mailbox. */
@ApplicationScoped
public class Invitations {
    private final OrganizationAccess access;
    private final InvitationRepository invitations;
    private final InvitationLife life;
    private final InvitationMails mails;
    private final OrganizationRoles roles;
    private final MemberRepository members;
    private final AccountRepository accounts;
    private final Randomness randomness;

    Invitations(
            OrganizationAccess access,
            InvitationRepository invitations,
            InvitationLife life,
            InvitationMails mails,
            OrganizationRoles roles,
            MemberRepository members,
            AccountRepository accounts,
            Randomness randomness) {
        this.access = access;
        this.invitations = invitations;
        this.life = life;
        this.mails = mails;
        this.roles = roles;
        this.members = members;
        this.accounts = accounts;
        this.randomness = randomness;
    }

    public Page<InvitationView> list(Agent agent, UUID organizationId, SearchRequest page) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_MEMBERS);
        return invitations.of(organizationId, page);
    }

    /** Inviting an address again replaces its invitation, and mails a new link. */
    @Transactional
    public InvitationView send(Agent agent, UUID organizationId, InvitationRequest request) {
        Standing standing = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_MEMBERS);
        RoleView role = roles.keep(Objects.requireNonNullElse(request.role(), OrganizationRoles.MEMBER));
        standing.requireAtLeast(role.name(), role.permissions());
        if (accounts.byEmail(request.email())
                .flatMap(user -> members.idOf(organizationId, user.id()))
                .isPresent()) {
            throw new ApiException(ErrorCode.CONFLICT, "This address belongs to a member already.");
        }
        invitations.to(request.email(), organizationId).ifPresent(earlier -> revoke(agent, standing, earlier));
        String token = randomness.token();
        UUID id = invitations.add(organizationId, request.email(), role.id(), token, agent, InvitationMails.LIFETIME);
        InvitationView invitation = invitations.find(id).orElseThrow().view();
        mails.send(invitation, token, agent);
        life.record(invitation, OrganizationAction.INVITATION_CREATED, agent.doer());
        return invitation;
    }

    @Transactional
    public void revoke(Agent agent, UUID organizationId, UUID id) {
        Standing standing = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_MEMBERS);
        revoke(
                agent,
                standing,
                invitations
                        .find(id)
                        .filter(invitation -> invitation.view().organizationId().equals(organizationId))
                        .orElseThrow(() -> ApiException.notFound("invitation")));
    }

    private void revoke(Agent agent, Standing standing, Invitation invitation) {
        standing.requireAtLeast(invitation.view().role(), invitation.permissions());
        life.close(invitation.view(), OrganizationAction.INVITATION_REVOKED, agent.doer());
    }

    /** After a leak, as a dump holds the links of unsent mail. Returns how many were open. */
    @Transactional(Transactional.TxType.MANDATORY)
    public int revokeEveryones() {
        return invitations.removeAll();
    }
}
