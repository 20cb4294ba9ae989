package dev.latchkey.organization.scim.store;

import dev.latchkey.organization.scim.protocol.Attribute;
import dev.latchkey.organization.scim.protocol.Filter;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.platform.db.Where;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a filter into a condition on the row {@code r}. Its text is made of constants: names and values are bound. */
final class ConditionRepository {
    private final ResourceType type;
    private final List<Object> arguments = new ArrayList<>();

    private ConditionRepository(ResourceType type) {
        this.type = type;
    }

    static void add(Where where, ResourceType type, Filter filter) {
        ConditionRepository conditions = new ConditionRepository(type);
        String condition = conditions.of(filter, null);
        where.and(condition, conditions.arguments.toArray());
    }

    /** {@code list} is the attribute whose entries the filter is about, if it is not about the resource. */
    private String of(Filter filter, @Nullable Attribute list) {
        if (filter instanceof Filter.And both) {
            return "(" + of(both.left(), list) + " AND " + of(both.right(), list) + ")";
        }
        if (filter instanceof Filter.Or either) {
            return "(" + of(either.left(), list) + " OR " + of(either.right(), list) + ")";
        }
        if (filter instanceof Filter.Not not) {
            return "((" + of(not.filter(), list) + ") IS NOT TRUE)";
        }
        if (filter instanceof Filter.AnyEntry any) {
            List<Attribute> path = resolve(any.path(), null);
            if (path.size() > 1 || !path.get(0).isMultiValued()) {
                throw ScimException.invalidFilter(path.get(path.size() - 1).name() + " is no list.");
            }
            return anyEntry(path.get(0), any.filter());
        }
        return filter instanceof Filter.Comparison test ? compared(test, list) : present((Filter.Present) filter, list);
    }

    private String present(Filter.Present test, @Nullable Attribute list) {
        List<Attribute> path = resolve(test.path(), list);
        if (path.get(0).isMultiValued()) {
            return anyEntry(
                    path.get(0),
                    path.size() > 1 ? new Filter.Present(List.of(path.get(1).name())) : null);
        }
        return field(path, list).text() + "::text <> ''";
    }

    private String compared(Filter.Comparison test, @Nullable Attribute list) {
        List<Attribute> path = new ArrayList<>(resolve(test.path(), list));
        Attribute named = path.get(path.size() - 1);
        if (named.type() == Attribute.Type.COMPLEX) {
            path.add(named.part("value")
                    .orElseThrow(() -> ScimException.invalidFilter("Name a part of " + named.name() + ".")));
        }
        if (path.get(0).isMultiValued()) {
            return anyEntry(
                    path.get(0), new Filter.Comparison(List.of(path.get(1).name()), test.operator(), test.value()));
        }
        Field field = field(path, list);
        String value = test.value();
        Attribute.Type kind = path.get(path.size() - 1).type();
        if (kind == Attribute.Type.DATE_TIME) {
            return field.text() + sign(test.operator()) + bind(timeIn(value));
        }
        if (kind == Attribute.Type.BOOLEAN
                && (test.operator() != Filter.Operator.EQ || !value.matches("(?i)true|false"))) {
            throw ScimException.invalidFilter(named.name() + " is either true or false.");
        }
        return switch (field.form()) {
            case ID ->
                test.operator() == Filter.Operator.EQ
                        ? Resource.idIn(value)
                                .map(id -> field.text() + " = " + bind(id))
                                .orElse("false")
                        : texts(field.text() + "::text", test.operator(), bind(value));
            case EXACT -> texts(field.text(), test.operator(), bind(value));
            case LOWER_CASE -> texts(field.text(), test.operator(), bind(value.toLowerCase(Locale.ROOT)));
            case ANY_CASE -> texts("lower(" + field.text() + ")", test.operator(), "lower(" + bind(value) + ")");
        };
    }

    private String anyEntry(Attribute list, @Nullable Filter filter) {
        String narrowed = list.name().equals("emails")
                ? demandedValue(filter)
                        .map(email -> "r.emails @> " + bind(List.of(email.toLowerCase(Locale.ROOT))) + "::text[] AND ")
                        .orElse("")
                : "";
        String entries = list.name().equals("members")
                ? "auth.scim_group_members m JOIN " + ReachRepository.USERS
                        + " u ON u.id = m.member_id AND m.group_id = r.id"
                : "jsonb_array_elements(r.attributes -> " + bind(list.name()) + ") entry";
        return "(" + narrowed + "EXISTS (SELECT FROM " + entries + " WHERE "
                + (filter == null ? "true" : of(filter, list)) + "))";
    }

    /** The value that any matching entry must have, by which an index can find it. */
    private static Optional<String> demandedValue(@Nullable Filter filter) {
        if (filter instanceof Filter.And both) {
            return demandedValue(both.left()).or(() -> demandedValue(both.right()));
        }
        return filter instanceof Filter.Comparison test
                        && test.operator() == Filter.Operator.EQ
                        && test.path().get(0).equalsIgnoreCase("value")
                ? Optional.of(test.value())
                : Optional.empty();
    }

    private Field field(List<Attribute> path, @Nullable Attribute list) {
        List<String> names = path.stream().map(Attribute::name).toList();
        if (list != null) {
            return list.name().equals("members")
                    ? new Field("m.member_id", Form.ID)
                    : new Field("(entry ->> " + bind(names.get(0)) + ")", Form.ANY_CASE);
        }
        if (names.get(0).equals(type.uniqueName())) {
            return new Field("r.name_key", Form.LOWER_CASE);
        }
        return switch (String.join(".", names)) {
            case "id" -> new Field("r.id", Form.ID);
            case "externalId" -> new Field("r.external_id", Form.EXACT);
            case "meta", "meta.created" -> new Field("r.created_at", Form.EXACT);
            case "meta.lastModified" -> new Field("r.updated_at", Form.EXACT);
            default -> new Field("(r.attributes #>> " + bind(names) + "::text[])", Form.ANY_CASE);
        };
    }

    private List<Attribute> resolve(List<String> names, @Nullable Attribute list) {
        String dotted = String.join(".", names);
        List<Attribute> path =
                list == null ? type.resolve(names) : list.part(dotted).stream().toList();
        if (path.isEmpty()) {
            throw ScimException.invalidFilter("A " + type.label() + " has no attribute " + dotted + " to filter by.");
        }
        return path;
    }

    private static String texts(String held, Filter.Operator operator, String wanted) {
        return switch (operator) {
            case CO -> "strpos(" + held + ", " + wanted + ") > 0";
            case SW -> "starts_with(" + held + ", " + wanted + ")";
            case EW -> "starts_with(reverse(" + held + "), reverse(" + wanted + "))";
            case EQ -> held + sign(operator) + wanted;
            case GT, GE, LT, LE -> held + sign(operator) + wanted + " COLLATE \"C\"";
        };
    }

    private static String sign(Filter.Operator operator) {
        return switch (operator) {
            case EQ -> " = ";
            case GT -> " > ";
            case GE -> " >= ";
            case LT -> " < ";
            case LE -> " <= ";
            case CO, SW, EW -> throw ScimException.invalidFilter("A time takes eq, ne, gt, ge, lt or le.");
        };
    }

    private static Instant timeIn(String text) {
        try {
            return OffsetDateTime.parse(text.matches("[1-9][0-9]{3}-.*") ? text : "")
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw ScimException.invalidFilter("A time is written like 2026-01-31T09:00:00Z.");
        }
    }

    /** Call it in the order in which the placeholders are to stand. */
    private String bind(Object value) {
        arguments.add(value);
        return "?";
    }

    private enum Form {
        ID,
        EXACT,
        LOWER_CASE,
        ANY_CASE
    }

    private record Field(String text, Form form) {}
}
