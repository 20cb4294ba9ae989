package dev.latchkey.web.hosted;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.FieldProblem;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.text.TextFormat;
import java.util.List;
import java.util.function.Consumer;

/** What was entered in a form's fields. Anything else that was posted is not read. */
public final class Entries {

    private final List<Field> fields;
    private final PostedForm posted;
    private final RequestParser parser;

    Entries(List<Field> fields, PostedForm posted, RequestParser parser) {
        this.fields = fields;
        this.posted = posted;
        this.parser = parser;
    }

    /** As it was typed. Empty if it is absent. */
    public String text(String name) {
        return posted.text(name);
    }

    /** In its stored spelling, or refused. */
    public String text(String name, TextFormat format) {
        return format.clean(text(name)).orElseThrow(() -> ApiException.invalid(name, format.rule()));
    }

    /** The request that the API would take, cleaned and checked by the same rules. */
    public <T> T as(Class<T> type) {
        return as(type, json -> {});
    }

    /** For a request that differs from its form by what {@code amend} does. */
    public <T> T as(Class<T> type, Consumer<ObjectNode> amend) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Field field : fields) {
            String[] path = field.name().split("\\.", 2);
            ObjectNode parent = path.length == 1 ? json : json.withObjectProperty(path[0]);
            if (field.kind() == Field.Kind.CHECKBOX) {
                parent.put(path[path.length - 1], !isBlank(field));
            } else if (field.kind() != Field.Kind.OWNER) {
                parent.put(path[path.length - 1], isBlank(field) ? null : text(field.name()));
            }
        }
        amend.accept(json);
        return parser.bind(json, type);
    }

    /** An empty new password is left to its rules, which say what it lacks. */
    void requireFilled() {
        List<FieldProblem> missing = fields.stream()
                .filter(field -> field.required() && isBlank(field))
                .map(field -> new FieldProblem(field.name(), Problems.REQUIRED))
                .toList();
        if (!missing.isEmpty()) {
            throw ApiException.invalid(missing);
        }
    }

    private boolean isBlank(Field field) {
        String text = text(field.name());
        return field.kind() != Field.Kind.NEW_PASSWORD && (field.kind().isPassword() ? text.isEmpty() : text.isBlank());
    }
}
