package dev.latchkey.oauth.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resource indicators (RFC 8707): the address of the API that a token is for, which becomes its audience. */
public final class Resources {
    private static final Pattern WITH_HOST = Pattern.compile("([^:/?]+://[^/?]*)/?(.*)");

    private Resources() {}

    public static String check(String resource) {
        if (Uris.absolute(resource).isEmpty() || resource.length() > 500) {
            throw new IllegalArgumentException(
                    "must list absolute URIs of up to 500 characters with no fragment, such as https://api.example.com");
        }
        return resource;
    }

    /** The allowed one, in its own spelling. Scheme and host may be in any case, and an empty path is a slash. */
    static Optional<String> among(List<String> allowed, String asked) {
        return allowed.stream()
                .filter(resource -> comparable(resource).equals(comparable(asked)))
                .findFirst();
    }

    private static String comparable(String resource) {
        Matcher parts = WITH_HOST.matcher(resource);
        return parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) + "/" + parts.group(2) : resource;
    }
}
