package dev.latchkey.web.hosted;

import dev.latchkey.platform.input.PostedForm;
import java.util.List;

/** A page's one form. {@code action} is one of our paths. */
record Form(String action, List<Field> fields, boolean destroys) {

    /** Again, with what was entered, but for passwords and codes. */
    Form holding(PostedForm posted) {
        return new Form(
                action,
                fields.stream()
                        .map(field -> field.kind().isKept() ? field.value(posted.text(field.name())) : field)
                        .toList(),
                destroys);
    }
}
