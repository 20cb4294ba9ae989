package dev.latchkey.organization.membership;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Members {
    private final OrganizationAccess access;
    private final OrganizationRepository organizations;
    private final MemberRepository members;
    private final OrganizationRoles roles;
    private final AccountRepository accounts;
    private final Roster roster;

    Members(
            OrganizationAccess access,
            OrganizationRepository organizations,
            MemberRepository members,
            OrganizationRoles roles,
            AccountRepository accounts,
            Roster roster) {
        this.access = access;
        this.organizations = organizations;
        this.members = members;
        this.roles = roles;
        this.accounts = accounts;
        this.roster = roster;
    }

    public Page<MemberView> list(Agent agent, UUID organizationId, MemberSearch page) {
        access.of(agent, organizationId).require(OrganizationPermissions.READ_MEMBERS);
        return members.of(organizations.get(organizationId, null), page);
    }

    /** Whoever may change a member's role may see that member. */
    public MemberView get(Agent agent, UUID organizationId, UUID userId) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_MEMBERS);
        return member(organizationId, userId);
    }

    /** With no invitation, which only staff may do. */
    @Transactional
    public MemberView add(Agent.Staff staff, UUID organizationId, UUID userId, @Nullable String roleName) {
        access.of(staff, organizationId);
        Account user = lockLive(userId);
        access.lock(staff, organizationId);
        if (!roster.add(
                organizationId,
                user,
                roles.keep(Objects.requireNonNullElse(roleName, OrganizationRoles.MEMBER)),
                staff.doer())) {
            throw new ApiException(ErrorCode.CONFLICT, "The user is a member already.");
        }
        return member(organizationId, userId);
    }

    @Transactional
    public MemberView changeRole(Agent agent, UUID organizationId, UUID userId, String roleName) {
        Standing standing = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_MEMBERS);
        MemberView member = outranked(standing, organizationId, userId);
        RoleView role = roles.keep(roleName);
        standing.requireAtLeast(role.name(), role.permissions());
        if (!role.name().equals(member.role())) {
            requireOtherOwner(organizationId, userId);
            roster.changeRole(organizationId, member, role, agent.doer());
        }
        return member(organizationId, userId);
    }

    /** Anyone may remove themselves. */
    @Transactional
    public void remove(Agent agent, UUID organizationId, UUID userId) {
        Standing standing = access.lock(agent, organizationId);
        if (!userId.equals(agent.doer().id())) {
            standing.require(OrganizationPermissions.WRITE_MEMBERS);
        }
        MemberView member = outranked(standing, organizationId, userId);
        requireOtherOwner(organizationId, userId);
        roster.remove(organizationId, userId, member.email(), member.role(), agent.doer());
    }

    /** Under the user's lock, so that their deletion cannot miss the new membership. */
    Account lockLive(UUID userId) {
        Account user = accounts.lock(userId);
        if (user.status() == UserStatus.DELETED) {
            throw new ApiException(ErrorCode.CONFLICT, "The account is deleted.");
        }
        return user;
    }

    private MemberView outranked(Standing standing, UUID organizationId, UUID userId) {
        OrganizationClaims held =
                members.claims(organizationId, userId).orElseThrow(() -> ApiException.notFound("member"));
        standing.requireAtLeast(held.role(), held.permissions());
        return member(organizationId, userId);
    }

    private void requireOtherOwner(UUID organizationId, UUID userId) {
        if (!members.soleOwnerships(userId, organizationId).isEmpty()) {
            throw new ApiException(ErrorCode.CONFLICT, "This is the last owner. Make someone else an owner first.");
        }
    }

    private MemberView member(UUID organizationId, UUID userId) {
        return members.find(organizationId, userId).orElseThrow(() -> ApiException.notFound("member"));
    }
}
