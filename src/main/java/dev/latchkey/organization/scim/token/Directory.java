package dev.latchkey.organization.scim.token;

import dev.latchkey.organization.membership.Standing;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import java.util.List;
import java.util.UUID;

/** Who calls with a SCIM token: one organisation's directory, which holds what the token's maker held. */
public record Directory(UUID organizationId, Standing standing) {
    /** Nobody climbs by way of a token. */
    public void requireAtLeast(String role, List<String> itsPermissions) {
        if (!standing.holdsAll(itsPermissions)) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN,
                    "The role " + role + " holds more than this token's maker did. Use a token that an owner made.");
        }
    }
}
