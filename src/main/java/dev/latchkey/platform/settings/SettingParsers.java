package dev.latchkey.platform.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.text.Domains;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The forms that settings are written in. Each parser throws with words that follow the setting's name. */
public final class SettingParsers {
    private static final Pattern DURATION = Pattern.compile("([0-9]{1,8}) ?([smhd]?)");
    private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private SettingParsers() {}

    public static int integer(String text, int min, int max) {
        if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw new IllegalArgumentException("must be a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(text);
    }

    public static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException("must be true or false");
        };
    }

    /** A bare number is seconds. */
    public static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("must be a duration such as 30s, 15m, 12h or 7d");
        }
        ChronoUnit unit =
                switch (parts.group(2)) {
                    case "m" -> ChronoUnit.MINUTES;
                    case "h" -> ChronoUnit.HOURS;
                    case "d" -> ChronoUnit.DAYS;
                    default -> ChronoUnit.SECONDS;
                };
        Duration duration = Duration.of(Long.parseLong(parts.group(1)), unit);
        if (duration.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("must be at most " + LONGEST.toDays() + "d");
        }
        return duration;
    }

    public static Duration positiveDuration(String text) {
        Duration duration = duration(text);
        if (duration.isZero()) {
            throw new IllegalArgumentException("must be at least 1s");
        }
        return duration;
    }

    public static String url(String text) {
        String rule = "must be an http:// or https:// address with no query";
        try {
            URI uri = new URI(text);
            boolean isWeb = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
            if (!isWeb || uri.getRawAuthority() == null || uri.getRawQuery() != null || uri.getRawFragment() != null) {
                throw new IllegalArgumentException(rule);
            }
            return text.replaceFirst("/+$", "");
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(rule, e);
        }
    }

    /** Like {@link #url}, and it may end in a fragment, where a single-page app keeps its route. */
    public static String appUrl(String text) {
        String[] parts = text.split("#", 2);
        String page = url(parts[0]);
        if (parts.length == 1) {
            return page;
        }
        if (!parts[1].matches("[\\w!/.~%-]*")) {
            throw new IllegalArgumentException("may have only a path after its #, such as #/ or #/auth");
        }
        return text.replaceFirst("/+$", "");
    }

    /** The origin of an address, as a browser would send it. */
    public static String origin(String text) {
        URI uri = URI.create(url(text));
        String defaultPort = "https".equals(uri.getScheme()) ? ":443$" : ":80$";
        String[] hostAndPort =
                uri.getRawAuthority().replaceFirst(defaultPort, "").split("(?=:[0-9]+$)");
        hostAndPort[0] = Domains.toAscii(hostAndPort[0]).orElse(hostAndPort[0].toLowerCase(Locale.ROOT));
        return uri.getScheme() + "://" + String.join("", hostAndPort);
    }

    /** Also the origin of an app's web view or of a browser extension, such as {@code capacitor://localhost}. */
    public static String pageOrigin(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.matches("https?:.*")) {
            return origin(text);
        }
        if (!lower.matches("(?!file:)[a-z][a-z0-9+.-]*://[a-z0-9._-]+(:[0-9]{1,5})?/?")) {
            throw new IllegalArgumentException(
                    "must list origins such as https://app.example.com or capacitor://localhost");
        }
        return lower.replaceFirst("/$", "");
    }

    public static <E extends Enum<E>> E choice(String text, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "must be one of " + choices.toString().toLowerCase(Locale.ROOT)));
    }

    /** Undoes percent-encoding. A plus, and a percent sign that starts no escape, stand for themselves. */
    public static String unescaped(String text) {
        return URLDecoder.decode(BARE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
    }
}
