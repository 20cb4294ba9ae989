package dev.latchkey.web.hosted;

import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the layout shows around a page's body. */
@TemplateData
public record Frame(
        String mood,
        RawString colours,
        @Nullable String logo,
        RawString body,
        List<Section> sections,
        List<String> notices,
        List<String> warnings,
        List<Action> links,
        List<String> scripts) {

    @TemplateData
    public record Section(View page, RawString body) {}
}
