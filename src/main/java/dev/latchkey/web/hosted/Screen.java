package dev.latchkey.web.hosted;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.DatabaseFailures;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page, or a section of one, while it is put together. Its heading is the text {@code <name>.heading}. */
public final class Screen {

    final String name;
    final Map<String, Object> data = new HashMap<>();
    final Set<String> scripts = new LinkedHashSet<>(List.of("forms.js"));
    final List<String> images = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Action> links = new ArrayList<>();
    final List<Action> actions = new ArrayList<>();
    final Map<String, String> headers = new HashMap<>();

    String template = "hosted/plain";
    String mood = "ask";
    int status = 200;
    boolean leadsAway;
    boolean hasCaptcha;
    List<Row> rows = List.of();
    List<Screen> sections = List.of();
    Problems problems = Problems.NONE;

    @Nullable
    Form form;

    private final Layout layout;
    private final Visit visit;
    private final RequestParser parser;
    private final String bundle;
    private final Map<String, String> values = new HashMap<>();

    Screen(Layout layout, Visit visit, RequestParser parser, String bundle, String name) {
        this.layout = layout;
        this.visit = visit;
        this.parser = parser;
        this.bundle = bundle;
        this.name = name;
    }

    /** Fills a placeholder of the texts. */
    public Screen with(String placeholder, String value) {
        values.put(placeholder, value);
        return this;
    }

    public Screen reader(Account account) {
        visit.readBy(account);
        return this;
    }

    /** Languages in the order of preference, as {@code ui_locales} lists them. */
    public Screen locales(@Nullable String tags) {
        visit.prefer(tags);
        return this;
    }

    /** What goes below the heading. Without one, that is the form, the rows and the actions. */
    public Screen template(String id) {
        template = id;
        return this;
    }

    public Screen data(String key, Object value) {
        data.put(key, value);
        return this;
    }

    public Screen form(String path, Field... fields) {
        return form(path, List.of(fields));
    }

    /** Its button is the text {@code <name>.button}. */
    public Screen form(String path, List<Field> fields) {
        form = new Form(path, fields, false);
        return this;
    }

    /** A form whose button warns by its colour. */
    public Screen dangerousForm(String path, List<Field> fields) {
        form = new Form(path, fields, true);
        return this;
    }

    /** Puts Turnstile's widget in the form, where it is set up. */
    public Screen captcha() {
        hasCaptcha = true;
        return this;
    }

    public Screen rows(List<Row> lines) {
        rows = lines;
        return this;
    }

    public Screen action(Action action) {
        actions.add(action);
        return this;
    }

    /** A link at the foot, after the text {@code <label>.lead} if there is one. */
    public Screen link(String label, String path) {
        links.add(Action.link(label, path));
        return this;
    }

    public Screen notice(String key) {
        notices.add(key);
        return this;
    }

    /** Shows the text {@code saved.<what>} for {@code ?done=<what>}, with which a form's redirect arrives. */
    public Screen saysWhatWasDone() {
        visit.parameter("done")
                .map(what -> "saved." + what)
                .filter(key -> words().find(key).isPresent())
                .ifPresent(this::notice);
        return this;
    }

    public Screen warning(String key) {
        warnings.add(key);
        return this;
    }

    /** Makes this the wide page, with a list of its sections at the side. */
    public Screen sections(List<Screen> parts) {
        sections = parts;
        return this;
    }

    public Screen script(String file) {
        scripts.add(file);
        return this;
    }

    /** Lets the page show a picture from this address's origin. */
    public Screen image(String url) {
        images.add(url);
        return this;
    }

    /** For a page whose form ends in a redirect to another site. */
    public Screen leadsAway() {
        leadsAway = true;
        return this;
    }

    public Screen done() {
        mood = "done";
        return this;
    }

    public Screen failed() {
        mood = "failed";
        return this;
    }

    public Screen status(int code) {
        status = code;
        return this;
    }

    public Words words() {
        return new Words(bundle, visit.language(), Map.copyOf(values));
    }

    public Response show() {
        return layout.render(this);
    }

    /** Hands what was entered to {@code work}. If that refuses it, shows the form again and says why. */
    public Response submit(PostedForm posted, Function<Entries, Response> work) {
        Form shown = Objects.requireNonNull(form, "The page has no form");
        form = shown.holding(posted);
        return attempt(() -> {
            Entries entries = new Entries(shown.fields(), posted, parser);
            entries.requireFilled();
            return work.apply(entries);
        });
    }

    /** Like {@link #submit}, for work that reads the request by itself. A need to sign in is not a form's to explain. */
    public Response attempt(Supplier<Response> work) {
        try {
            return work.get();
        } catch (ApiException refusal) {
            if (refusal.code() == ErrorCode.UNAUTHORIZED || refusal.code() == ErrorCode.REAUTH_REQUIRED) {
                throw refusal;
            }
            return refused(refusal).show();
        } catch (RuntimeException failure) {
            ErrorCode meaning = DatabaseFailures.meaningOf(failure)
                    .filter(code -> code != ErrorCode.UNAVAILABLE)
                    .orElseThrow(() -> failure);
            return refused(new ApiException(meaning)).show();
        }
    }

    public Screen refused(ApiException refusal) {
        problems = Problems.of(refusal, name, form == null ? List.of() : form.fields(), words());
        headers.putAll(refusal.headers());
        return status(refusal.code().status());
    }
}
