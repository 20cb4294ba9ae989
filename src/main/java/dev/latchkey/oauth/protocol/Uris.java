package dev.latchkey.oauth.protocol;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that clients register. */
public final class Uris {
    private static final Pattern PLAIN = Pattern.compile("[!-~]{1,2000}");
    private static final Set<String> RUN_IN_THE_BROWSER =
            Set.of("javascript", "data", "file", "blob", "vbscript", "about");

    private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[.+]|[^:]+)(?::([0-9]{1,5}))?");

    private Uris() {}

    /** Nothing for an address with a fragment, a user, a wildcard or a scheme that a browser would run or read itself. */
    public static Optional<URI> absolute(String text) {
        if (!PLAIN.matcher(text).matches() || text.contains("#") || text.contains("*")) {
            return Optional.empty();
        }
        try {
            URI uri = new URI(text);
            String scheme = Objects.requireNonNullElse(uri.getScheme(), "").toLowerCase(Locale.ROOT);
            // URI finds no user in an authority with two @, so it is searched as text.
            String authority = Objects.requireNonNullElse(uri.getRawAuthority(), "");
            boolean lacksHost = scheme.matches("https?") && !isHostAndPort(authority);
            return scheme.isEmpty() || RUN_IN_THE_BROWSER.contains(scheme) || authority.contains("@") || lacksHost
                    ? Optional.empty()
                    : Optional.of(uri);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static boolean isHostAndPort(String authority) {
        Matcher parts = HOST_AND_PORT.matcher(authority);
        return parts.matches() && (parts.group(1) == null || Integer.parseInt(parts.group(1)) <= 65_535);
    }
}
