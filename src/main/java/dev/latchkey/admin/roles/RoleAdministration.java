package dev.latchkey.admin.roles;

import dev.latchkey.access.caller.Authority;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.identity.role.PermissionList;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.role.Roles;
import dev.latchkey.identity.role.UserRoles;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

@ApplicationScoped
@Transactional
class RoleAdministration {
    private final Authority authority;
    private final Roles roles;
    private final UserRoles userRoles;
    private final AdminAudit audit;

    RoleAdministration(Authority authority, Roles roles, UserRoles userRoles, AdminAudit audit) {
        this.authority = authority;
        this.roles = roles;
        this.userRoles = userRoles;
        this.audit = audit;
    }

    RoleView create(CreateRoleRequest request) {
        List<String> permissions = PermissionList.clean(Objects.requireNonNullElse(request.permissions(), List.of()));
        authority.requireHeld(permissions);
        return audited("role.create", roles.create(request.name(), request.description(), permissions));
    }

    RoleView update(UUID id, UpdateRoleRequest request) {
        RoleView role = roles.lock(id);
        List<String> permissions = request.permissionsOr(role);
        authority.requireHeld(role.permissions());
        authority.requireHeld(permissions);

        return audited("role.update", roles.update(id, request.nameOr(role), request.descriptionOr(role), permissions));
    }

    void delete(UUID id) {
        RoleView role = roles.lock(id);
        authority.requireHeld(role.permissions());
        roles.delete(id);
        audited("role.delete", role);
    }

    RoleView assign(UUID userId, UUID roleId) {
        authority.lockLiveTarget(userId);
        RoleView role = roles.get(roleId);
        authority.requireHeld(role.permissions());
        if (!userRoles.assign(userId, role)) {
            throw new ApiException(ErrorCode.CONFLICT, "The user already holds this role.");
        }
        audit.record("user.assign_role", userId, Map.of("role", role.name()));
        return role;
    }

    void remove(UUID userId, UUID roleId) {
        authority.lockLiveTarget(userId);
        RoleView role = roles.get(roleId);
        if (!userRoles.remove(userId, role)) {
            throw new ApiException(ErrorCode.NOT_FOUND, "The user does not hold this role.");
        }
        audit.record("user.remove_role", userId, Map.of("role", role.name()));
    }

    private RoleView audited(String action, RoleView role) {
        audit.record(
                action, role.id(), Map.of("name", role.name(), "permissions", String.join(",", role.permissions())));
        return role;
    }
}
