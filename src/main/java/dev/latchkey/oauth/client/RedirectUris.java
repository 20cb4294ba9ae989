package dev.latchkey.oauth.client;

import dev.latchkey.oauth.protocol.Uris;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a browser may be sent. Addresses are compared as whole strings, but for the port on loopback (RFC 8252). */
public final class RedirectUris {
    private static final Pattern LOOPBACK =
            Pattern.compile("(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost))(?::([0-9]{1,5}))?([/?].*)?");

    /** Such as localhost:3000/cb, whose host would pass for an app's scheme. */
    private static final Pattern WITHOUT_SCHEME = Pattern.compile("[^:/]+:[0-9]+([/?].*)?");

    private RedirectUris() {}

    public static boolean include(List<String> registered, String asked) {
        return registered.stream().anyMatch(uri -> withoutLoopbackPort(uri).equals(withoutLoopbackPort(asked)));
    }

    public static boolean isLoopback(String uri) {
        return LOOPBACK.matcher(uri).matches();
    }

    /** What tells a person where they are about to go: a web address's host, or an app's scheme. */
    public static String destinationOf(String registered) {
        URI uri = URI.create(registered);
        return uri.getScheme().matches("(?i)https?") ? uri.getRawAuthority() : uri.getScheme() + ":";
    }

    static String check(String uri) {
        if (Uris.absolute(uri).isEmpty() || WITHOUT_SCHEME.matcher(uri).matches()) {
            throw new IllegalArgumentException(
                    "must list whole addresses in ASCII, such as https://app.example.com/callback, with no fragment, user, wildcard or script");
        }
        return uri;
    }

    private static String withoutLoopbackPort(String uri) {
        Matcher parts = LOOPBACK.matcher(uri);
        boolean hasPort = parts.matches() && parts.group(2) != null && Integer.parseInt(parts.group(2)) <= 65_535;
        return hasPort ? parts.group(1) + Objects.toString(parts.group(3), "") : uri;
    }
}
