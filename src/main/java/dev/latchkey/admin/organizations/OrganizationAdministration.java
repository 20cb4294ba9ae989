package dev.latchkey.admin.organizations;

import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.organization.invitation.InvitationRequest;
import dev.latchkey.organization.invitation.InvitationView;
import dev.latchkey.organization.invitation.Invitations;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MemberView;
import dev.latchkey.organization.membership.Members;
import dev.latchkey.organization.membership.OrganizationFields;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Organizations;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.UUID;

/** The same changes that an owner makes, each with its entry in the audit chain. */
@ApplicationScoped
@Transactional
class OrganizationAdministration {
    private final Organizations organizations;
    private final Members members;
    private final Invitations invitations;
    private final AdminAudit audit;

    OrganizationAdministration(
            Organizations organizations, Members members, Invitations invitations, AdminAudit audit) {
        this.organizations = organizations;
        this.members = members;
        this.invitations = invitations;
        this.audit = audit;
    }

    OrganizationView create(NewOwnedOrganization request) {
        OrganizationView made = organizations.createFor(request.ownerId, request);
        audit.record(
                "organization.create",
                made.id(),
                request.ownerId == null ? Map.of() : Map.of("owner_id", request.ownerId.toString()));
        return made;
    }

    OrganizationView update(Agent.Staff staff, UUID id, OrganizationFields fields) {
        OrganizationView changed = organizations.update(staff, id, fields);
        audit.record("organization.update", id);
        return changed;
    }

    void delete(Agent.Staff staff, UUID id) {
        organizations.delete(staff, id);
        audit.record("organization.delete", id);
    }

    MemberView addMember(Agent.Staff staff, UUID id, NewMemberRequest request) {
        return audited("organization.add_member", id, members.add(staff, id, request.userId(), request.role()));
    }

    MemberView changeRole(Agent.Staff staff, UUID id, UUID userId, String role) {
        return audited("organization.update_member", id, members.changeRole(staff, id, userId, role));
    }

    void removeMember(Agent.Staff staff, UUID id, UUID userId) {
        members.remove(staff, id, userId);
        audit.record("organization.remove_member", id, Map.of("user_id", userId.toString()));
    }

    InvitationView invite(Agent.Staff staff, UUID id, InvitationRequest request) {
        InvitationView sent = invitations.send(staff, id, request);
        audit.record(
                "organization.invite", id, Map.of("invitation_id", sent.id().toString(), "role", sent.role()));
        return sent;
    }

    void revokeInvitation(Agent.Staff staff, UUID id, UUID invitationId) {
        invitations.revoke(staff, id, invitationId);
        audit.record("organization.revoke_invitation", id, Map.of("invitation_id", invitationId.toString()));
    }

    private MemberView audited(String action, UUID id, MemberView member) {
        audit.record(action, id, Map.of("user_id", member.userId().toString(), "role", member.role()));
        return member;
    }
}
