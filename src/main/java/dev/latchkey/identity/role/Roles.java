package dev.latchkey.identity.role;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class Roles {
    private final RoleRepository roles;
    private final Event<RoleEvent> events;

    Roles(RoleRepository roles, Event<RoleEvent> events) {
        this.roles = roles;
        this.events = events;
    }

    public Page<RoleView> list(PageRequest page) {
        return roles.newest(page).map(Role::view);
    }

    public RoleView get(UUID id) {
        return roles.get(id, LockModeType.NONE).view();
    }

    /** Holds the role's row until the transaction ends. */
    public RoleView lock(UUID id) {
        return roles.get(id, LockModeType.PESSIMISTIC_WRITE).view();
    }

    /** Names match in any letter case. An unknown one is a 400 on the field {@code roles}. */
    public List<RoleView> named(Collection<String> names) {
        return names.stream()
                .map(name -> roles.named(name.strip())
                        .orElseThrow(() -> ApiException.invalid("roles", "names a role that does not exist: " + name))
                        .view())
                .distinct()
                .toList();
    }

    public RoleView create(String name, @Nullable String description, List<String> permissions) {
        return save(new Role(), name, description, permissions);
    }

    public RoleView update(UUID id, String name, @Nullable String description, List<String> permissions) {
        Role role = roles.get(id, LockModeType.PESSIMISTIC_WRITE);
        if (role.isBuiltIn && !role.name.equals(name)) {
            throw new ApiException(ErrorCode.CONFLICT, "A built-in role cannot be renamed.");
        }
        if (role.name.equals("admin") && !permissions.contains("*")) {
            throw new ApiException(ErrorCode.CONFLICT, "The role admin always holds every permission.");
        }
        RoleView before = role.view();
        RoleView after = save(role, name, description, permissions);
        if (!name.equals(before.name())
                || !Objects.equals(description, before.description())
                || !permissions.equals(before.permissions())) {
            events.fire(new RoleEvent.Updated(before, after));
        }
        return after;
    }

    public void delete(UUID id) {
        Role role = roles.get(id, LockModeType.PESSIMISTIC_WRITE);
        if (role.isBuiltIn) {
            throw new ApiException(ErrorCode.CONFLICT, "A built-in role cannot be deleted.");
        }
        roles.logRemovalFromAll(role);
        roles.remove(role);
        events.fire(new RoleEvent.Deleted(role.view()));
    }

    private RoleView save(Role role, String name, @Nullable String description, List<String> permissions) {
        RoleName.check(name);
        if (roles.named(name).filter(other -> !other.id.equals(role.id)).isPresent()) {
            throw new ApiException(ErrorCode.CONFLICT, "A role with this name exists.");
        }
        role.name = name;
        role.description = description;
        role.permissions = permissions.toArray(String[]::new);
        return roles.save(role).view();
    }
}
