package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A parsed filter (RFC 7644, section 3.4.2.2). A path is a list of names, the first of which may be a schema's URN. */
public sealed interface Filter {
    /** For choosing among a list's entries in a PATCH. Their texts all compare in any letter case. */
    boolean matches(JsonNode entry);

    enum Operator {
        EQ,
        CO,
        SW,
        EW,
        GT,
        GE,
        LT,
        LE
    }

    record Comparison(List<String> path, Operator operator, String value) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            JsonNode found = Filter.at(entry, path);
            String held = found.asText().toLowerCase(Locale.ROOT);
            String wanted = value.toLowerCase(Locale.ROOT);
            return found.isValueNode()
                    && switch (operator) {
                        case EQ -> held.equals(wanted);
                        case CO -> held.contains(wanted);
                        case SW -> held.startsWith(wanted);
                        case EW -> held.endsWith(wanted);
                        case GT -> held.compareTo(wanted) > 0;
                        case GE -> held.compareTo(wanted) >= 0;
                        case LT -> held.compareTo(wanted) < 0;
                        case LE -> held.compareTo(wanted) <= 0;
                    };
        }
    }

    record Present(List<String> path) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            return !Filter.at(entry, path).isMissingNode();
        }
    }

    /** {@code emails[type eq "work"]} */
    record AnyEntry(List<String> path, Filter filter) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            return Filter.at(entry, path).valueStream().anyMatch(filter::matches);
        }
    }

    record And(Filter left, Filter right) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            return left.matches(entry) && right.matches(entry);
        }
    }

    record Or(Filter left, Filter right) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            return left.matches(entry) || right.matches(entry);
        }
    }

    record Not(Filter filter) implements Filter {
        @Override
        public boolean matches(JsonNode entry) {
            return !filter.matches(entry);
        }
    }

    /** The member of an object that has this name in any letter case, or a missing node. */
    static JsonNode field(JsonNode object, String name) {
        return object.propertyStream()
                .filter(field -> field.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private static JsonNode at(JsonNode entry, List<String> path) {
        JsonNode found = entry;
        for (String name : path) {
            found = field(found, name);
        }
        return found;
    }
}
