package dev.latchkey.oauth.protocol;

import dev.latchkey.platform.input.PostedForm;
import io.vertx.ext.web.RoutingContext;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parameters of a query or form. An empty one is absent, and a repeated one is refused (RFC 6749, section 3.1). */
public record Parameters(PostedForm form) {
    /** An access token may be 32 KiB long. */
    private static final int MAX_KIB = 64;

    private static final Pattern FORM_TYPE = Pattern.compile("(?i)application/x-www-form-urlencoded\\s*(;.*)?");

    public static Parameters ofQuery(RoutingContext request) {
        return new Parameters(
                PostedForm.of(Objects.requireNonNullElse(request.request().query(), "")));
    }

    public static Parameters ofForm(RoutingContext request, InputStream body) {
        if (!hasForm(request)) {
            throw OAuthException.invalid("Content-Type", "must be application/x-www-form-urlencoded");
        }
        return new Parameters(PostedForm.read(body, MAX_KIB));
    }

    public static boolean hasForm(RoutingContext request) {
        return FORM_TYPE
                .matcher(String.valueOf(request.request().getHeader("Content-Type")))
                .matches();
    }

    public Optional<String> find(String name) {
        List<String> values = all(name);
        if (values.size() > 1) {
            throw OAuthException.invalid(name, "is repeated");
        }
        return values.stream().findFirst();
    }

    public String require(String name) {
        return find(name).orElseThrow(() -> OAuthException.invalid(name, "is required"));
    }

    /** A list whose items are parted by spaces. */
    public List<String> words(String name) {
        return Scopes.split(find(name).orElse(""));
    }

    /** For the one parameter that may be repeated, {@code resource}. */
    public List<String> all(String name) {
        return form.texts(name).stream().filter(value -> !value.isEmpty()).toList();
    }
}
