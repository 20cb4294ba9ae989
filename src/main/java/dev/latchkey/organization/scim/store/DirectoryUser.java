package dev.latchkey.organization.scim.store;

import dev.latchkey.organization.scim.protocol.Resource;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A directory's record of a person. {@code userId} is null while they have never been active, and had no account. */
public record DirectoryUser(
        Resource resource,
        UUID organizationId,
        String address,
        @Nullable UUID userId) {
    public UUID id() {
        return resource.id();
    }
}
