package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An attribute of a schema. Its name matches in any letter case. */
public record Attribute(String name, Type type, boolean isMultiValued, List<Attribute> parts) {
    private static final int MOST_ENTRIES = 200;

    public enum Type {
        STRING,
        BOOLEAN,
        DATE_TIME,
        COMPLEX,
        /** Of an extension that we do not know. It is kept as it came. */
        OPAQUE
    }

    static Attribute of(String name, Type type) {
        return new Attribute(name, type, false, List.of());
    }

    static List<Attribute> strings(String... names) {
        return Arrays.stream(names).map(name -> of(name, Type.STRING)).toList();
    }

    static Attribute complex(String name, List<Attribute> parts) {
        return new Attribute(name, Type.COMPLEX, false, parts);
    }

    /** Each entry has these texts, and may have a type and be the primary one. */
    static Attribute list(String name, String... texts) {
        return new Attribute(name, Type.COMPLEX, true, strings(texts))
                .with(of("type", Type.STRING), of("primary", Type.BOOLEAN));
    }

    Attribute with(Attribute... more) {
        return new Attribute(
                name,
                type,
                isMultiValued,
                Stream.concat(parts.stream(), Arrays.stream(more)).toList());
    }

    public Optional<Attribute> part(String wanted) {
        return type == Type.OPAQUE
                ? Optional.of(of(wanted, Type.OPAQUE))
                : parts.stream()
                        .filter(part -> part.name.equalsIgnoreCase(wanted))
                        .findFirst();
    }

    /** The value as it is kept: its names in the schema's spelling, and no nulls. A missing node if it says nothing. */
    public JsonNode clean(JsonNode value) {
        if (isMultiValued || (type == Type.OPAQUE && value.isArray())) {
            requireRoomFor(value.size());
            ArrayNode entries = JsonNodeFactory.instance.arrayNode();
            (value.isArray() ? value.valueStream() : Stream.of(value))
                    .map(entry -> isMultiValued ? cleanOne(entry) : clean(entry))
                    .filter(entry -> !entry.isMissingNode())
                    .forEach(entries::add);
            return entries.isEmpty() ? MissingNode.getInstance() : entries;
        }
        // Entra ID wraps a manager in a list.
        return cleanOne(value.isArray() && value.size() <= 1 ? value.path(0) : value);
    }

    /** This bounds the work of a PATCH, each of whose operations may touch every entry. */
    void requireRoomFor(int entries) {
        if (entries > MOST_ENTRIES) {
            throw ScimException.invalidValue(name + " may have at most " + MOST_ENTRIES + " entries.");
        }
    }

    private JsonNode cleanOne(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return MissingNode.getInstance();
        }
        return switch (type) {
            case STRING, DATE_TIME -> text(value);
            case BOOLEAN -> flag(value);
            case COMPLEX -> value.isObject() ? cleanParts(value) : bare(value);
            case OPAQUE -> value.isObject() ? cleanParts(value) : value;
        };
    }

    private JsonNode text(JsonNode value) {
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw ScimException.invalidValue(name + " must be a string.");
        }
        return TextNode.valueOf(value.asText());
    }

    /** Entra ID sends "True" and "False". */
    private JsonNode flag(JsonNode value) {
        if (!value.asText().matches("(?i)true|false")) {
            throw ScimException.invalidValue(name + " must be true or false.");
        }
        return BooleanNode.valueOf(Boolean.parseBoolean(value.asText()));
    }

    /** Entra ID sends a manager's id alone, and an empty one for none. */
    private JsonNode bare(JsonNode value) {
        if (!value.isTextual() || isMultiValued || part("value").isEmpty()) {
            throw ScimException.invalidValue(
                    name + " must be " + (isMultiValued ? "a list of objects." : "an object."));
        }
        return value.asText().isEmpty()
                ? MissingNode.getInstance()
                : JsonNodeFactory.instance.objectNode().set("value", value);
    }

    private JsonNode cleanParts(JsonNode value) {
        ObjectNode kept = JsonNodeFactory.instance.objectNode();
        value.forEachEntry((key, given) -> part(key).ifPresent(part -> part.store(kept, given)));
        return kept.isEmpty() ? MissingNode.getInstance() : kept;
    }

    /** Makes this the attribute's whole value in its parent. */
    void store(ObjectNode parent, JsonNode value) {
        JsonNode cleaned = clean(value);
        if (cleaned.isMissingNode()) {
            parent.remove(name);
        } else {
            parent.set(name, cleaned);
        }
    }
}
