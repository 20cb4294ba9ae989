package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which attributes a reply is to hold, by {@code attributes} and {@code excludedAttributes}. Unknown ones name nothing. */
public record Projection(@Nullable List<List<String>> wanted, List<List<String>> unwanted) {
    private static final Set<String> ALWAYS = Set.of("id", "schemas");

    public static Projection of(ResourceType type, String attributes, String excluded) {
        return new Projection(attributes.isBlank() ? null : pathsIn(type, attributes), pathsIn(type, excluded));
    }

    public boolean shows(String attribute) {
        return shows(List.of(attribute));
    }

    public ObjectNode applyTo(ObjectNode resource) {
        ObjectNode shown = resource.deepCopy();
        prune(shown, List.of());
        return shown;
    }

    private boolean shows(List<String> path) {
        boolean isWanted = wanted == null || wanted.stream().anyMatch(each -> leads(each, path) || leads(path, each));
        return ALWAYS.contains(path.get(0)) || (isWanted && unwanted.stream().noneMatch(each -> leads(each, path)));
    }

    private void prune(JsonNode node, List<String> path) {
        if (node instanceof ObjectNode object) {
            object.properties().removeIf(field -> !shows(below(path, field.getKey())));
            object.forEachEntry((name, value) -> prune(value, below(path, name)));
        } else {
            node.forEach(entry -> prune(entry, path));
        }
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private static boolean leads(List<String> start, List<String> path) {
        return start.size() <= path.size() && start.equals(path.subList(0, start.size()));
    }

    private static List<List<String>> pathsIn(ResourceType type, String list) {
        return Arrays.stream(list.split(",", -1))
                .filter(path -> !path.isBlank())
                .map(path -> type.resolve(FilterParser.path(path).names()).stream()
                        .map(Attribute::name)
                        .toList())
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
    }
}
