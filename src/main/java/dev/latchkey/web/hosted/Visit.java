package dev.latchkey.web.hosted;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.Texts;
import dev.latchkey.signin.social.SocialConfig;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The request for a page: its journey, its reader's language, and the cookies that the reply is to set. */
@RequestScoped
public class Visit {
    private final CurrentVertxRequest current;
    private final SiteConfig site;
    private final SocialConfig social;
    private final List<String> cookiesToSet = new ArrayList<>();

    private @Nullable Journey journey;
    private @Nullable String chosenLanguage;
    private @Nullable String askedLocales;

    Visit(CurrentVertxRequest current, SiteConfig site, SocialConfig social) {
        this.current = current;
        this.site = site;
        this.social = social;
    }

    public Journey journey() {
        if (journey == null) {
            journey = journeyIn(request().uri());
        }
        return journey;
    }

    /** Keeps the journey for the link in a mail that is on its way. */
    public void pauseJourney() {
        set(PageCookie.JOURNEY, "/" + journey().withoutHint().at(""));
    }

    /** Takes up the journey that this browser paused, and says whether there was one. */
    public boolean resumeJourney() {
        Optional<String> paused = cookie(PageCookie.JOURNEY);
        paused.ifPresent(address -> journey = journeyIn(address));
        return paused.isPresent();
    }

    public Optional<String> parameter(String name) {
        return parameterOf(request().uri(), name);
    }

    public Optional<String> cookie(PageCookie cookie) {
        return Optional.ofNullable(request().getCookie(cookie.cookieName()))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    public void set(PageCookie cookie, String value) {
        cookiesToSet.add(cookie.holding(value));
    }

    /** Clears the cookie, if the browser has it. */
    public void clear(PageCookie cookie) {
        cookie(cookie).ifPresent(value -> set(cookie, ""));
    }

    /** Each is the value of a {@code Set-Cookie} header. */
    public void setCookies(List<String> cookies) {
        cookiesToSet.addAll(cookies);
    }

    public void readBy(Account reader) {
        chosenLanguage = reader.profile().language();
    }

    /** The first that we have of {@code ui_locales}, the account's language, and the browser's in their order. */
    public String language() {
        return Stream.of(
                        askedLocales,
                        journey().uiLocales(),
                        chosenLanguage,
                        request().getHeader("Accept-Language"))
                .filter(Objects::nonNull)
                .flatMap(tags -> Arrays.stream(tags.split("[, ]+", -1)))
                .flatMap(tag -> Texts.offered(tag.replaceFirst(";.*", "")).stream())
                .findFirst()
                .orElse("en");
    }

    void prefer(@Nullable String locales) {
        askedLocales = locales;
    }

    List<String> cookiesToSet() {
        return cookiesToSet;
    }

    boolean isRead() {
        return Set.of("GET", "HEAD").contains(request().method().name());
    }

    /** The path and query that were asked for, without the prefix. */
    String address() {
        return request().uri();
    }

    private Journey journeyIn(String address) {
        return Journey.read(
                name -> parameterOf(address, name), asked -> ReturnTo.allowed(asked, site, social.redirectUrls()));
    }

    private static Optional<String> parameterOf(String address, String name) {
        try {
            return new QueryStringDecoder(address)
                    .parameters().getOrDefault(name, List.of()).stream()
                            .findFirst()
                            .filter(value -> !value.isEmpty());
        } catch (IllegalArgumentException brokenEscape) {
            return Optional.empty();
        }
    }

    private HttpServerRequest request() {
        return current.getCurrent().request();
    }
}
