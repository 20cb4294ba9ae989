package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.text.TextFormat;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A user or group as it is stored. */
public record Resource(UUID id, ObjectNode attributes, Instant createdAt, Instant updatedAt) {
    /** An id in the one spelling that we give out. */
    public static Optional<UUID> idIn(String text) {
        return Optional.of(text)
                .filter(TextFormat.UUID_FORM.asMatchPredicate())
                .map(UUID::fromString)
                .filter(id -> id.toString().equals(text));
    }

    public ObjectNode toJson(ResourceType type, String base) {
        ObjectNode json = attributes.objectNode();
        ArrayNode schemas = json.putArray("schemas").add(type.urn());
        attributes
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(ResourceType::isUrn)
                .forEach(schemas::add);
        json.put("id", id.toString()).setAll(attributes);
        json.putObject("meta")
                .put("resourceType", type.label())
                .put("created", createdAt.toString())
                .put("lastModified", updatedAt.toString())
                .put("location", location(type, base));
        return json;
    }

    public String location(ResourceType type, String base) {
        return base + type.endpoint() + "/" + id;
    }
}
