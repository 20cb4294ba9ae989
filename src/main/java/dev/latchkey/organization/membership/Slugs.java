package dev.latchkey.organization.membership;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.platform.text.Typing;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** An organisation's short name, fit for a path or a host name. */
final class Slugs {
    private static final int LONGEST = 63;
    private static final int LONGEST_MADE = 48;
    private static final Pattern FORM = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private Slugs() {}

    /** One that reads as an id could pose as another organisation. */
    static String given(String typed) {
        String slug = Typing.plain(typed).toLowerCase(Locale.ROOT);
        if (slug.length() > LONGEST
                || !FORM.matcher(slug).matches()
                || TextFormat.UUID_FORM.matcher(slug).matches()) {
            throw ApiException.invalid(
                    "slug", "must be at most 63 of a-z, 0-9 and single hyphens between them, and no UUID");
        }
        return slug;
    }

    static String of(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('đ', 'd')
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replaceAll("[\\p{M}'’]", "")
                .replaceAll("[^a-z0-9]+", "-");
        String slug = plain.substring(0, Math.min(plain.length(), LONGEST_MADE)).replaceAll("^-|-$", "");
        return slug.isEmpty() || TextFormat.UUID_FORM.matcher(slug).matches() ? "org" : slug;
    }
}
