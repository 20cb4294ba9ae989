package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One operation of a PATCH, on the attributes that its path leads through. A PUT or POST is a list of these too. */
public record Change(
        Kind kind, List<Attribute> path, @Nullable Filter entries, JsonNode value) {
    /** What directories send, and is not theirs to write. A password is never kept. */
    private static final Set<String> PASSED_OVER = Set.of("id", "meta", "schemas", "groups", "password");

    public enum Kind {
        ADD,
        REPLACE,
        REMOVE
    }

    /** The body of a POST or PUT. What no schema names is left out. */
    public static List<Change> ofResource(ResourceType type, ObjectNode body) {
        List<Change> changes = new ArrayList<>();
        body.forEachEntry((name, value) -> {
            List<Attribute> path = type.resolve(List.of(name));
            if (!path.isEmpty() && !PASSED_OVER.contains(path.get(0).name())) {
                changes.add(new Change(Kind.REPLACE, path, null, value));
            }
        });
        return changes;
    }

    public static List<Change> ofPatch(ResourceType type, UUID id, ObjectNode body) {
        JsonNode operations = Filter.field(body, "Operations");
        if (!operations.isArray()) {
            throw ScimException.invalidSyntax("Operations must be a list.");
        }
        return operations
                .valueStream()
                .flatMap(operation -> ofOperation(type, id, operation))
                .toList();
    }

    /** Whether it is about this attribute of the resource, or a part of that. */
    public boolean concerns(String name) {
        return path.get(0).name().equals(name);
    }

    private static Stream<Change> ofOperation(ResourceType type, UUID id, JsonNode operation) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> each.name()
                        .equalsIgnoreCase(Filter.field(operation, "op").asText()))
                .findFirst()
                .orElseThrow(() -> ScimException.invalidSyntax("op must be add, replace or remove."));
        JsonNode path = Filter.field(operation, "path");
        JsonNode value = Filter.field(operation, "value");
        if (kind != Kind.REMOVE && value.isMissingNode()) {
            throw ScimException.invalidValue("add and replace need a value.");
        }
        if (path.isContainerNode() || !path.asText("").isEmpty()) {
            return at(type, id, kind, FilterParser.path(path.asText()), value).stream();
        }
        if (kind == Kind.REMOVE) {
            throw ScimException.noTarget("remove needs a path.");
        }
        if (!value.isObject()) {
            throw ScimException.invalidValue("With no path, value must be an object.");
        }
        // Entra ID makes each key a whole path.
        return value.propertyStream()
                .flatMap(field -> at(type, id, kind, FilterParser.path(field.getKey()), field.getValue()).stream());
    }

    private static Optional<Change> at(ResourceType type, UUID id, Kind kind, Target target, JsonNode value) {
        String first = type.withoutOwnUrn(target.names()).stream()
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
        if (first.equals("id") && !value.asText().equals(id.toString())) {
            throw ScimException.mutability("id cannot be changed.");
        }
        if (PASSED_OVER.contains(first)) {
            return Optional.empty();
        }
        List<Attribute> path = type.resolve(target.names());
        if (path.isEmpty()) {
            throw ScimException.invalidPath(
                    "A " + type.label() + " has no attribute " + String.join(".", target.names()) + ".");
        }
        if (target.entries() != null && !path.get(0).isMultiValued()) {
            throw ScimException.invalidPath(path.get(0).name() + " is no list, and takes no filter.");
        }
        return Optional.of(new Change(kind, path, target.entries(), value));
    }
}
