package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies changes (RFC 7644, section 3.5.2) to a copy of a resource, so that a refusal leaves it whole. */
public final class Patch {
    private Patch() {}

    public static ObjectNode apply(ResourceType type, ObjectNode resource, List<Change> changes) {
        ObjectNode result = resource.deepCopy();
        for (Change change : changes) {
            if (change.path().get(0).isMultiValued()) {
                changeList(result, change);
            } else {
                changeSingle(result, change);
            }
        }
        return type.checked(result);
    }

    /** The resource that these changes make of nothing. */
    public static ObjectNode build(ResourceType type, List<Change> changes) {
        return apply(type, JsonNodeFactory.instance.objectNode(), changes);
    }

    private static void changeSingle(ObjectNode resource, Change change) {
        List<Attribute> path = change.path();
        ObjectNode parent = resource;
        for (Attribute step : path.subList(0, path.size() - 1)) {
            parent = objectAt(parent, step);
        }
        merge(parent, path.get(path.size() - 1), valueOf(change));
    }

    /** Of an object, the parts that are not named stay as they are. */
    private static void merge(ObjectNode parent, Attribute attribute, JsonNode value) {
        boolean hasParts = attribute.type() == Attribute.Type.COMPLEX || attribute.type() == Attribute.Type.OPAQUE;
        if (hasParts && value.isObject()) {
            mergeParts(objectAt(parent, attribute), attribute, value);
        } else {
            attribute.store(parent, value);
        }
    }

    private static void mergeParts(ObjectNode object, Attribute attribute, JsonNode value) {
        value.forEachEntry((name, given) -> attribute.part(name).ifPresent(part -> merge(object, part, given)));
    }

    private static ObjectNode objectAt(ObjectNode parent, Attribute attribute) {
        return parent.get(attribute.name()) instanceof ObjectNode object ? object : parent.putObject(attribute.name());
    }

    private static void changeList(ObjectNode resource, Change change) {
        Attribute list = change.path().get(0);
        List<JsonNode> entries =
                new ArrayList<>(resource.path(list.name()).valueStream().toList());
        List<JsonNode> touched = change.entries() == null && change.path().size() == 1
                ? changeWhole(entries, list, change)
                : changeChosen(entries, list, change);
        if (touched.stream().anyMatch(Patch::isPrimary)) {
            entries.stream()
                    .filter(entry -> isPrimary(entry) && !touched.contains(entry))
                    .forEach(entry -> ((ObjectNode) entry).put("primary", false));
        }
        list.requireRoomFor(entries.size());
        resource.putArray(list.name()).addAll(entries);
    }

    /** Returns the entries that it wrote. */
    private static List<JsonNode> changeWhole(List<JsonNode> entries, Attribute list, Change change) {
        List<JsonNode> given = list.clean(change.value()).valueStream().toList();
        if (change.kind() == Change.Kind.REMOVE) {
            entries.removeIf(entry -> given.isEmpty() || given.stream().anyMatch(gone -> isLike(entry, gone)));
            return List.of();
        }
        if (change.kind() == Change.Kind.REPLACE) {
            entries.clear();
        }
        entries.removeAll(given);
        entries.addAll(given);
        return given;
    }

    private static List<JsonNode> changeChosen(List<JsonNode> entries, Attribute list, Change change) {
        Filter filter = change.entries();
        List<JsonNode> chosen = new ArrayList<>(entries.stream()
                .filter(entry -> filter == null || filter.matches(entry))
                .toList());
        JsonNode value = valueOf(change);
        boolean isOfPart = change.path().size() > 1;
        if (value.isNull() && !isOfPart) {
            entries.removeAll(chosen);
            return List.of();
        }
        if (chosen.isEmpty() && !value.isNull()) {
            // The RFC says noTarget, but Entra ID replaces an address that was never there.
            ObjectNode made = JsonNodeFactory.instance.objectNode();
            seed(made, list, filter);
            chosen.add(made);
            entries.add(made);
        }
        if (!isOfPart && !value.isObject()) {
            throw ScimException.invalidValue("An entry of " + list.name() + " must be an object.");
        }
        for (JsonNode entry : chosen) {
            if (isOfPart) {
                change.path().get(1).store((ObjectNode) entry, value);
            } else {
                mergeParts((ObjectNode) entry, list, value);
            }
        }
        return chosen;
    }

    /** Gives a new entry what the filter asks of it. */
    private static void seed(ObjectNode entry, Attribute list, @Nullable Filter filter) {
        if (filter instanceof Filter.And both) {
            seed(entry, list, both.left());
            seed(entry, list, both.right());
        } else if (filter instanceof Filter.Comparison test && test.operator() == Filter.Operator.EQ) {
            list.part(String.join(".", test.path()))
                    .orElseThrow(
                            () -> ScimException.invalidPath("The filter names no attribute of " + list.name() + "."))
                    .store(entry, TextNode.valueOf(test.value()));
        } else if (filter != null) {
            throw ScimException.noTarget("No entry of " + list.name() + " matches the filter.");
        }
    }

    private static JsonNode valueOf(Change change) {
        return change.kind() == Change.Kind.REMOVE ? NullNode.getInstance() : change.value();
    }

    private static boolean isLike(JsonNode entry, JsonNode given) {
        return given.propertyStream().allMatch(part -> entry.path(part.getKey()).equals(part.getValue()));
    }

    private static boolean isPrimary(JsonNode entry) {
        return entry.path("primary").asBoolean();
    }
}
