package dev.latchkey.organization.membership;

import dev.latchkey.platform.access.Permissions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What someone may do in one organisation. Staff have no role. */
public record Standing(@Nullable String role, List<String> permissions) {
    static final Standing OF_STAFF = new Standing(null, List.of("*"));

    public boolean holds(String permission) {
        return Permissions.cover(permissions, permission);
    }

    public boolean holdsAll(List<String> wanted) {
        return Permissions.coverAll(permissions, wanted);
    }

    public Standing require(String permission) {
        if (!holds(permission)) {
            throw new ApiException(ErrorCode.FORBIDDEN, "This needs " + permission + " in the organisation.");
        }
        return this;
    }

    /** Nobody climbs: one grants, and takes away, only a role that holds no more than one's own. */
    public void requireAtLeast(String otherRole, List<String> itsPermissions) {
        if (!holdsAll(itsPermissions)) {
            throw new ApiException(ErrorCode.FORBIDDEN, "The role " + otherRole + " holds more than you do.");
        }
    }
}
