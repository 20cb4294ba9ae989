package dev.latchkey.organization.role;

import dev.latchkey.identity.role.RoleView;

/** Fired inside the transaction that changes or deletes a role. */
public record OrganizationRoleChanged(RoleView role, boolean isDeleted) {}
