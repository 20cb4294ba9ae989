package dev.latchkey.web.hosted;

import dev.latchkey.identity.password.PasswordRules;
import io.quarkus.qute.TemplateData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A form as its template shows it. */
@TemplateData
public record FormView(String action, List<Input> inputs, String button, boolean destroys) {

    static FormView of(Form form, String page, Words words, Problems problems) {
        List<Field> typed =
                form.fields().stream().filter(field -> field.kind().isTypedIn()).toList();
        Optional<Field> focused = Stream.concat(
                        typed.stream().filter(field -> problems.byField().containsKey(field.name())),
                        typed.stream()
                                .filter(field ->
                                        field.required() && field.value().isEmpty()))
                .findFirst();
        List<Input> inputs = form.fields().stream()
                .map(field -> new Input(
                        field,
                        words.find(page + "." + field.name(), "field." + field.name())
                                .orElse(""),
                        words.find(page + ".hint." + field.name(), "hint." + field.name())
                                .orElse(null),
                        problems.byField().getOrDefault(field.name(), List.of()),
                        focused.filter(field::equals).isPresent()))
                .toList();
        return new FormView(form.action(), inputs, words.text(page + ".button"), form.destroys());
    }

    public boolean uploads() {
        return inputs.stream().anyMatch(input -> input.field().kind() == Field.Kind.IMAGE);
    }

    @TemplateData
    public record Input(Field field, String label, @Nullable String hint, List<String> problems, boolean focused) {

        public String id() {
            return field.kind() == Field.Kind.NEW_PASSWORD
                    ? "password"
                    : field.name().replace('.', '-');
        }

        public String kind() {
            return field.kind().name().toLowerCase(Locale.ROOT);
        }

        public String type() {
            return field.kind().type();
        }

        /** The ids of what a screen reader says after the label. */
        public String describedBy() {
            boolean hasHint = hint != null || !rules().isEmpty();
            return ((problems.isEmpty() ? "" : id() + "-problem ") + (hasHint ? id() + "-hint" : "")).strip();
        }

        public List<Rule> rules() {
            return field.kind() != Field.Kind.NEW_PASSWORD
                    ? List.of()
                    : PasswordRules.SHAPES.stream()
                            .map(shape -> new Rule("shape." + shape.name(), shape.patternForScript()))
                            .toList();
        }
    }

    @TemplateData
    public record Rule(String label, String pattern) {}
}
