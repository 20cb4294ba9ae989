package dev.latchkey.organization.invitation;

import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Permissions;
import java.util.List;
import java.util.UUID;

/** An open invitation, with what its sender holds in the organisation now. */
record Invitation(
        InvitationView view,
        UUID roleId,
        List<String> permissions,
        UUID senderId,
        boolean byStaff,
        boolean hasLiveKeyOrNone,
        List<String> sendersPermissions) {

    /** For one that a member sent. */
    boolean isWithinSendersRole() {
        return Permissions.cover(sendersPermissions, OrganizationPermissions.WRITE_MEMBERS)
                && Permissions.coverAll(sendersPermissions, permissions);
    }
}
