package dev.latchkey.organization.scim.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.platform.text.TextFormat;
import java.util.List;
import java.util.Optional;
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

    /** The userName in its stored spelling, if it is an address. */
    public static Optional<String> userNameAsAddress(JsonNode attributes) {
        return TextFormat.EMAIL.clean(attributes.path("userName").asText());
    }

    /** With the userName, if that is another address. */
    List<String> addresses() {
        return Stream.concat(Stream.of(address), userNameAsAddress(resource.attributes()).stream())
                .distinct()
                .toList();
    }
}
