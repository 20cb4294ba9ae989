package dev.latchkey.web.hosted;

import io.quarkus.qute.TemplateData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every template has as {@code page}. {@code root} is the path of {@code PUBLIC_URL}. */
@TemplateData
public record View(
        Words words,
        String name,
        String app,
        String root,
        String version,
        @Nullable FormView form,
        List<Row> rows,
        List<Action> actions) {

    public String text(String key) {
        return words.text(key);
    }

    public String own(String key) {
        return words.text(name + "." + key);
    }

    /** Empty if the page has none. */
    public String intro() {
        return words.find(name + ".intro").orElse("");
    }

    /** The words before a link. Empty if it has none. */
    public String lead(String label) {
        return words.find(label + ".lead").orElse("");
    }

    /** The app's first letter, which stands in for a logo. */
    public String initial() {
        return Character.toString(app.codePointAt(0));
    }

    public String language() {
        return words.language();
    }

    /** Browsers keep these files for a day, so the address changes with them. */
    public String asset(String file) {
        return root + "/pages/" + file + "?v=" + version;
    }
}
