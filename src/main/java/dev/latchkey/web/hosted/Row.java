package dev.latchkey.web.hosted;

import io.quarkus.qute.TemplateData;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of an account's section, in words that are already translated. */
@TemplateData
public record Row(
        String title,
        @Nullable String detail,
        @Nullable String badge,
        @Nullable String icon,
        List<Action> actions) {

    public static Row of(String title) {
        return new Row(title, null, null, null, List.of());
    }

    /** The parts that there are, on a second line. */
    public Row detail(@Nullable String... parts) {
        String line = Arrays.stream(parts).filter(Objects::nonNull).collect(Collectors.joining(" · "));
        return new Row(title, line, badge, icon, actions);
    }

    public Row badge(@Nullable String text) {
        return new Row(title, detail, text, icon, actions);
    }

    /** The name of a symbol in {@code icons.svg}. */
    public Row icon(String name) {
        return new Row(title, detail, badge, name, actions);
    }

    public Row action(Action action) {
        return new Row(
                title,
                detail,
                badge,
                icon,
                Stream.concat(actions.stream(), Stream.of(action)).toList());
    }
}
