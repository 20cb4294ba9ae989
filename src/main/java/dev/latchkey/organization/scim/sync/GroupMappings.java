package dev.latchkey.organization.scim.sync;

import dev.latchkey.identity.role.RoleView;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.Standing;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.organization.scim.store.DirectoryGroupRepository;
import dev.latchkey.organization.scim.store.GroupMemberRepository;
import dev.latchkey.organization.scim.store.ScimGroupView;
import dev.latchkey.organization.scim.token.Directory;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Which of the directory's groups give a role. People decide that, and never the directory. */
@ApplicationScoped
public class GroupMappings {
    private final OrganizationAccess access;
    private final DirectoryGroupRepository groups;
    private final GroupMemberRepository members;
    private final DirectoryMemberships memberships;
    private final OrganizationRoles roles;
    private final OrganizationLog log;

    GroupMappings(
            OrganizationAccess access,
            DirectoryGroupRepository groups,
            GroupMemberRepository members,
            DirectoryMemberships memberships,
            OrganizationRoles roles,
            OrganizationLog log) {
        this.access = access;
        this.groups = groups;
        this.members = members;
        this.memberships = memberships;
        this.roles = roles;
        this.log = log;
    }

    public Page<ScimGroupView> list(Agent agent, UUID organizationId, SearchRequest page) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return groups.views(organizationId, page);
    }

    public ScimGroupView get(Agent agent, UUID organizationId, UUID id) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return groups.view(organizationId, id);
    }

    /** Its members' roles follow at once. */
    @Transactional
    public ScimGroupView map(Agent agent, UUID organizationId, UUID id, GroupRoleRequest request) {
        Standing standing = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        if (!request.has("role")) {
            throw ApiException.invalid("role", "is required");
        }
        Optional<RoleView> before =
                Optional.ofNullable(groups.get(organizationId, id).roleId()).flatMap(roles::keep);
        Optional<RoleView> after = Optional.ofNullable(request.role).map(roles::keep);
        Stream.concat(before.stream(), after.stream())
                .forEach(role -> standing.requireAtLeast(role.name(), role.permissions()));
        if (!before.map(RoleView::id).equals(after.map(RoleView::id))) {
            groups.map(id, after.map(RoleView::id).orElse(null));
            record(agent, organizationId, groups.view(organizationId, id));
            memberships.review(new Directory(organizationId, standing), members.of(id));
        }
        return groups.view(organizationId, id);
    }

    private void record(Agent agent, UUID organizationId, ScimGroupView group) {
        Map<String, String> details =
                new HashMap<>(Map.of("group_id", group.id().toString(), "name", group.displayName()));
        Optional.ofNullable(group.role()).ifPresent(role -> details.put("role", role));
        log.record(new OrganizationEvent(
                organizationId, OrganizationAction.SCIM_GROUP_MAPPED, agent.doer(), null, null, details));
    }
}
