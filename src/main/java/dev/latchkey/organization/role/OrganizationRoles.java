package dev.latchkey.organization.role;

import dev.latchkey.identity.role.RoleName;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.platform.access.Permissions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class OrganizationRoles {
    public static final String OWNER = "owner";
    public static final String ADMIN = "admin";
    public static final String MEMBER = "member";

    private static final List<String> OF_ADMIN = List.of(
            OrganizationPermissions.WRITE,
            OrganizationPermissions.READ_MEMBERS,
            OrganizationPermissions.WRITE_MEMBERS,
            OrganizationPermissions.WRITE_SSO);

    private final OrganizationRoleRepository roles;
    private final Event<OrganizationRoleChanged> changes;

    OrganizationRoles(OrganizationRoleRepository roles, Event<OrganizationRoleChanged> changes) {
        this.roles = roles;
        this.changes = changes;
    }

    public Page<RoleView> list(PageRequest page) {
        return roles.newest(page).map(OrganizationRole::view);
    }

    public List<RoleView> all() {
        return roles.oldestFirst().stream().map(OrganizationRole::view).toList();
    }

    public RoleView get(UUID id) {
        return roles.get(id).view();
    }

    /** A role that is about to be granted, in any letter case. It lasts until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public RoleView keep(String name) {
        return keep("role", name);
    }

    /** For a request that has the name in another field. */
    @Transactional(Transactional.TxType.MANDATORY)
    public RoleView keep(String field, String name) {
        return roles.named(name)
                .filter(role -> roles.keep(role.id))
                .orElseThrow(() -> ApiException.invalid(field, "names a role that does not exist: " + name))
                .view();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<RoleView> keep(UUID id) {
        return roles.keep(id) ? Optional.of(get(id)) : Optional.empty();
    }

    public RoleView create(String name, @Nullable String description, List<String> permissions) {
        roles.lockAll();
        RoleView role = save(new OrganizationRole(), name, description, permissions);
        renewAdmin();
        return role;
    }

    /** Returns the role, which nobody else changes until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public RoleView lock(UUID id) {
        roles.lockAll();
        return get(id);
    }

    public RoleView update(UUID id, String name, @Nullable String description, List<String> permissions) {
        RoleView before = lock(id);
        if (before.isBuiltIn() && !before.name().equals(name)) {
            throw new ApiException(ErrorCode.CONFLICT, "A built-in role cannot be renamed.");
        }
        if (List.of(OWNER, ADMIN).contains(before.name())
                && !Set.copyOf(permissions).equals(Set.copyOf(before.permissions()))) {
            throw new ApiException(ErrorCode.CONFLICT, "The permissions of owner and admin cannot be changed.");
        }
        RoleView after = save(roles.get(id), name, description, permissions);
        renewAdmin();
        changes.fire(new OrganizationRoleChanged(after, false));
        return after;
    }

    /** Its open invitations go with it. */
    public void delete(UUID id) {
        RoleView role = lock(id);
        if (role.isBuiltIn()) {
            throw new ApiException(ErrorCode.CONFLICT, "A built-in role cannot be deleted.");
        }
        if (roles.lockAndFindHolder(id)) {
            throw new ApiException(ErrorCode.CONFLICT, "Members hold this role. Give them another first.");
        }
        roles.remove(roles.get(id));
        renewAdmin();
        changes.fire(new OrganizationRoleChanged(role, true));
    }

    private RoleView save(OrganizationRole role, String name, @Nullable String description, List<String> permissions) {
        RoleName.check(name);
        if (roles.named(name).filter(other -> !other.id.equals(role.id)).isPresent()) {
            throw new ApiException(ErrorCode.CONFLICT, "A role with this name exists.");
        }
        role.name = name;
        role.description = description;
        role.permissions = permissions.toArray(String[]::new);
        return roles.save(role).view();
    }

    /** No wildcard can say "all but org:delete", so admin lists whatever else the roles carry. */
    private void renewAdmin() {
        OrganizationRole admin = roles.named(ADMIN).orElseThrow();
        Stream<String> ofOthers = roles.oldestFirst().stream()
                .filter(role -> !role.id.equals(admin.id))
                .flatMap(role -> Arrays.stream(role.permissions))
                .filter(permission -> !Permissions.cover(List.of(permission), OrganizationPermissions.DELETE));
        admin.permissions =
                Stream.concat(OF_ADMIN.stream(), ofOthers).distinct().toArray(String[]::new);
        roles.save(admin);
    }
}
