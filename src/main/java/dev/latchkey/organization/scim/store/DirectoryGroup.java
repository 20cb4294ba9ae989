package dev.latchkey.organization.scim.store;

import dev.latchkey.organization.scim.protocol.Resource;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A directory's group, without its members, and the role that it is mapped to. */
public record DirectoryGroup(Resource resource, @Nullable UUID roleId) {
    public UUID id() {
        return resource.id();
    }
}
