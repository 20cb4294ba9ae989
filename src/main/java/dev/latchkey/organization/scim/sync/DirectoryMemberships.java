package dev.latchkey.organization.scim.sync;

import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.membership.MemberRepository;
import dev.latchkey.organization.membership.MemberView;
import dev.latchkey.organization.membership.Roster;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.organization.scim.store.GroupMemberRepository;
import dev.latchkey.organization.scim.store.Placement;
import dev.latchkey.organization.scim.token.Directory;
import dev.latchkey.organization.sso.SsoConnections;
import dev.latchkey.platform.access.Permissions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives memberships and roles by a directory's word. The caller holds the organisation's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class DirectoryMemberships {
    private final MemberRepository members;
    private final GroupMemberRepository groups;
    private final OrganizationRoles roles;
    private final SsoConnections connections;
    private final Roster roster;

    DirectoryMemberships(
            MemberRepository members,
            GroupMemberRepository groups,
            OrganizationRoles roles,
            SsoConnections connections,
            Roster roster) {
        this.members = members;
        this.groups = groups;
        this.roles = roles;
        this.connections = connections;
        this.roster = roster;
    }

    /** Whether the directory holds all that the person's own role does. */
    boolean outranks(Directory directory, Account account) {
        return members.claims(directory.organizationId(), account.id())
                .map(held -> directory.standing().holdsAll(held.permissions()))
                .orElse(true);
    }

    /** Refuses unless it holds all of the person's role, and of those that their groups would give them. */
    void requireOutranked(Directory directory, UUID recordId) {
        groups.placements(List.of(recordId)).stream()
                .flatMap(person ->
                        Stream.concat(Stream.ofNullable(person.heldRoleId()), person.mappedRoleIds().stream()))
                .forEach(roleId -> requireRole(directory, roleId));
    }

    void requireRole(Directory directory, UUID roleId) {
        roles.keep(roleId).ifPresent(role -> directory.requireAtLeast(role.name(), role.permissions()));
    }

    /** One who is a member already keeps their role. */
    void join(Directory directory, UUID recordId, Account account) {
        for (Placement person : groups.placements(List.of(recordId))) {
            if (person.heldRoleId() == null) {
                RoleView role = strongest(person, roles::keep).orElseGet(() -> defaultRole(directory));
                directory.requireAtLeast(role.name(), role.permissions());
                roster.add(directory.organizationId(), account, role, Doer.DIRECTORY);
                groups.noteGiven(recordId, role.id());
            }
        }
    }

    /** Returns whether they were a member. */
    boolean remove(Directory directory, UUID userId) {
        Optional<MemberView> member = members.find(directory.organizationId(), userId);
        if (isLastOwner(directory, userId)) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "This is the organisation's last owner. Make someone else an owner first.");
        }
        member.ifPresent(found ->
                roster.remove(directory.organizationId(), userId, found.email(), found.role(), Doer.DIRECTORY));
        return member.isPresent();
    }

    /** Brings the roles of these people in line with their groups, after a mapped one has changed. */
    void review(Directory directory, Collection<UUID> recordIds) {
        Map<UUID, Optional<RoleView>> known = new HashMap<>();
        Function<UUID, Optional<RoleView>> roleOf = id -> known.computeIfAbsent(id, roles::keep);
        RoleView usual = defaultRole(directory);
        List<Placement> people = new ArrayList<>(groups.placements(recordIds));
        // Owners come last, so that one request can hand the ownership over.
        people.sort(Comparator.comparing(person -> Optional.ofNullable(person.heldRoleId())
                .flatMap(roleOf)
                .filter(DirectoryMemberships::isOwner)
                .isPresent()));
        for (Placement person : people) {
            Optional.ofNullable(person.heldRoleId()).flatMap(roleOf).ifPresent(held -> {
                Optional<RoleView> mapped = strongest(person, roleOf);
                boolean isDirectorys =
                        held.id().equals(person.givenRoleId()) || held.id().equals(usual.id());
                // A role that a person gave is raised by a group, and never lowered.
                if (isDirectorys
                        || mapped.filter(role -> holdsAllOf(role, held)).isPresent()) {
                    give(directory, person, held, mapped.orElse(usual));
                }
            });
        }
    }

    private void give(Directory directory, Placement person, RoleView held, RoleView role) {
        UUID userId = Objects.requireNonNull(person.userId());
        if (!role.id().equals(held.id())) {
            directory.requireAtLeast(held.name(), held.permissions());
            directory.requireAtLeast(role.name(), role.permissions());
            if (isOwner(held) && isLastOwner(directory, userId)) {
                return;
            }
            roster.changeRole(
                    directory.organizationId(),
                    members.find(directory.organizationId(), userId).orElseThrow(),
                    role,
                    Doer.DIRECTORY);
        }
        if (!role.id().equals(person.givenRoleId())) {
            groups.noteGiven(person.id(), role.id());
        }
    }

    /** Among roles of which neither holds all of the other, the older group's wins. */
    private static Optional<RoleView> strongest(Placement person, Function<UUID, Optional<RoleView>> roleOf) {
        return person.mappedRoleIds().stream()
                .flatMap(id -> roleOf.apply(id).stream())
                .reduce((best, next) ->
                        isOwner(next) || Permissions.exceed(next.permissions(), best.permissions()) ? next : best);
    }

    private static boolean holdsAllOf(RoleView role, RoleView other) {
        return Permissions.coverAll(role.permissions(), other.permissions());
    }

    private static boolean isOwner(RoleView role) {
        return role.name().equals(OrganizationRoles.OWNER);
    }

    private boolean isLastOwner(Directory directory, UUID userId) {
        return !members.soleOwnerships(userId, directory.organizationId()).isEmpty();
    }

    private RoleView defaultRole(Directory directory) {
        return roles.keep(connections.defaultRoleOf(directory.organizationId()));
    }
}
