package dev.latchkey.organization.scim.sync;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.scim.protocol.Change;
import dev.latchkey.organization.scim.protocol.MemberChanges;
import dev.latchkey.organization.scim.protocol.Patch;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.organization.scim.store.DirectoryGroup;
import dev.latchkey.organization.scim.store.DirectoryGroupRepository;
import dev.latchkey.organization.scim.store.GroupMemberRepository;
import dev.latchkey.organization.scim.token.Directory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** A directory's groups. They change nothing else until someone maps one to a role. */
@ApplicationScoped
public class DirectoryGroups {
    private final DirectoryGroupRepository groups;
    private final GroupMemberRepository members;
    private final DirectoryMemberships memberships;
    private final OrganizationRepository organizations;

    DirectoryGroups(
            DirectoryGroupRepository groups,
            GroupMemberRepository members,
            DirectoryMemberships memberships,
            OrganizationRepository organizations) {
        this.groups = groups;
        this.members = members;
        this.memberships = memberships;
        this.organizations = organizations;
    }

    public Resource get(Directory directory, UUID id) {
        return groups.get(directory.organizationId(), id).resource();
    }

    public Resource withMembers(Resource group) {
        ObjectNode attributes = group.attributes().deepCopy();
        ArrayNode list = attributes.putArray("members");
        members.of(group.id()).forEach(id -> list.addObject().put("value", id.toString()));
        return new Resource(group.id(), attributes, group.createdAt(), group.updatedAt());
    }

    @Transactional
    public Resource create(Directory directory, List<Change> changes) {
        ObjectNode attributes = Patch.build(ResourceType.GROUP, MemberChanges.others(changes));
        organizations.lock(directory.organizationId());
        DirectoryGroup group = groups.add(directory.organizationId(), attributes);
        changeMembers(directory, group, MemberChanges.in(changes, false));
        return group.resource();
    }

    @Transactional
    public Resource replace(Directory directory, UUID id, List<Change> changes) {
        DirectoryGroup group = lock(directory, id);
        Resource changed = groups.change(
                directory.organizationId(), id, Patch.build(ResourceType.GROUP, MemberChanges.others(changes)));
        changeMembers(directory, group, MemberChanges.in(changes, true));
        return changed;
    }

    @Transactional
    public void patch(Directory directory, UUID id, List<Change> changes) {
        DirectoryGroup group = lock(directory, id);
        groups.change(
                directory.organizationId(),
                id,
                Patch.apply(ResourceType.GROUP, group.resource().attributes(), MemberChanges.others(changes)));
        changeMembers(directory, group, MemberChanges.in(changes, false));
    }

    @Transactional
    public void delete(Directory directory, UUID id) {
        changeMembers(directory, lock(directory, id), MemberChanges.in(List.of(), true));
        groups.remove(id);
    }

    /** Whoever writes a mapped group grants its role, even if that takes effect only later. */
    private DirectoryGroup lock(Directory directory, UUID id) {
        organizations.lock(directory.organizationId());
        DirectoryGroup group = groups.get(directory.organizationId(), id);
        Optional.ofNullable(group.roleId()).ifPresent(roleId -> memberships.requireRole(directory, roleId));
        return group;
    }

    private void changeMembers(Directory directory, DirectoryGroup group, MemberChanges changes) {
        List<UUID> added = members.known(directory.organizationId(), idsIn(changes.added()));
        if (added.size() < changes.added().size()) {
            Set<String> unknown = new TreeSet<>(changes.added());
            added.forEach(id -> unknown.remove(id.toString()));
            throw ScimException.invalidValue("members names an id that no user has: "
                    + unknown.iterator().next());
        }
        List<UUID> moved = new ArrayList<>(
                changes.dropsOthers()
                        ? members.removeAllBut(group.id(), added)
                        : members.remove(group.id(), idsIn(changes.removed())));
        moved.addAll(members.add(group.id(), added));
        if (group.roleId() != null) {
            memberships.review(directory, moved);
        }
    }

    private static List<UUID> idsIn(Set<String> texts) {
        return texts.stream().flatMap(text -> Resource.idIn(text).stream()).toList();
    }
}
