package dev.latchkey.organization.scim.store;

import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.platform.text.TextFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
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

    /** With the userName, if that is another address. */
    List<String> addresses() {
        return Stream.concat(
                        Stream.of(address),
                        TextFormat.EMAIL
                                .clean(resource.attributes().path("userName").asText())
                                .stream())
                .distinct()
                .toList();
    }
}
