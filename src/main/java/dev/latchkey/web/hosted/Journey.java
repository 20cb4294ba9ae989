package dev.latchkey.web.hosted;

import dev.latchkey.signin.social.provider.Url;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What someone came to sign in with. It rides in the query of every link and form until they have. */
public record Journey(
        @Nullable ReturnTo returnTo,
        @Nullable String loginHint,
        @Nullable String uiLocales,
        boolean asksFreshSignin) {

    public static final String ACCOUNT = "/account";

    private static final int LONGEST_HINT = 254;

    /** What is not allowed, or too long to be meant, is left out. */
    static Journey read(Function<String, Optional<String>> query, Function<String, Optional<ReturnTo>> allowed) {
        Function<String, Optional<String>> hint =
                name -> query.apply(name).filter(text -> text.length() <= LONGEST_HINT);
        return new Journey(
                query.apply("return_to").flatMap(allowed).orElse(null),
                hint.apply("login_hint").orElse(null),
                hint.apply("ui_locales").orElse(null),
                query.apply("prompt").filter("login"::equals).isPresent());
    }

    public Journey of(String email) {
        return new Journey(returnTo, email, uiLocales, asksFreshSignin);
    }

    public Journey withoutHint() {
        return new Journey(returnTo, null, uiLocales, asksFreshSignin);
    }

    /** One of our paths, with this journey as its query. */
    public String at(String path) {
        return new Url(path)
                .with("return_to", returnTo == null ? null : returnTo.location())
                .with("login_hint", loginHint)
                .with("ui_locales", uiLocales)
                .with("prompt", asksFreshSignin ? "login" : null)
                .text();
    }

    boolean leadsAway() {
        return returnTo != null && returnTo.leadsAway();
    }
}
