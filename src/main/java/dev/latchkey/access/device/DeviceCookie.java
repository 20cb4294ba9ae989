package dev.latchkey.access.device;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A browser's device tokens: one for each of the last few people who signed in with it. */
@ApplicationScoped
public class DeviceCookie {
    public static final String NAME = "__Host-latchkey_device";
    public static final Duration LIFETIME = Duration.ofDays(400);

    private static final int PEOPLE = 5;
    private static final Pattern TOKEN = Pattern.compile("[\\w-]{43}");

    private final CurrentVertxRequest currentRequest;

    DeviceCookie(CurrentVertxRequest currentRequest) {
        this.currentRequest = currentRequest;
    }

    public String valueWith(String token) {
        return Stream.concat(Stream.of(token), tokens().stream())
                .distinct()
                .limit(PEOPLE)
                .collect(Collectors.joining("."));
    }

    List<String> tokens() {
        Cookie cookie = currentRequest.getCurrent().request().getCookie(NAME);
        return cookie == null
                ? List.of()
                : TOKEN.matcher(cookie.getValue())
                        .results()
                        .map(MatchResult::group)
                        .limit(PEOPLE)
                        .toList();
    }
}
