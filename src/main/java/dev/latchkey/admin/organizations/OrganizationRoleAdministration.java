package dev.latchkey.admin.organizations;

import dev.latchkey.admin.roles.CreateRoleRequest;
import dev.latchkey.admin.roles.UpdateRoleRequest;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.identity.role.PermissionList;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.organization.role.OrganizationRoles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

@ApplicationScoped
@Transactional
class OrganizationRoleAdministration {
    private final OrganizationRoles roles;
    private final AdminAudit audit;

    OrganizationRoleAdministration(OrganizationRoles roles, AdminAudit audit) {
        this.roles = roles;
        this.audit = audit;
    }

    RoleView create(CreateRoleRequest request) {
        List<String> permissions = PermissionList.clean(Objects.requireNonNullElse(request.permissions(), List.of()));
        return audited("create", roles.create(request.name(), request.description(), permissions));
    }

    RoleView update(UUID id, UpdateRoleRequest request) {
        RoleView role = roles.lock(id);
        return audited(
                "update",
                roles.update(id, request.nameOr(role), request.descriptionOr(role), request.permissionsOr(role)));
    }

    void delete(UUID id) {
        RoleView role = roles.lock(id);
        roles.delete(id);
        audited("delete", role);
    }

    private RoleView audited(String action, RoleView role) {
        audit.record(
                "organization_role." + action,
                role.id(),
                Map.of("name", role.name(), "permissions", String.join(",", role.permissions())));
        return role;
    }
}
