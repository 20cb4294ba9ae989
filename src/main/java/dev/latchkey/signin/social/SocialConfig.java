package dev.latchkey.signin.social;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
public record SocialConfig(List<String> redirectUrls) implements SettingsGroup {
    @Inject
    SocialConfig(Settings settings) {
        this(settings.list("REDIRECT_URLS", SocialConfig::redirectUrl));
    }

    /** The address to send a browser back to: the one asked for if it is listed, letter for letter, or else the first. */
    String allowedRedirect(@Nullable String asked) {
        return redirectUrls.stream()
                .filter(url -> asked == null || url.equals(asked))
                .findFirst()
                .orElseThrow(() ->
                        ApiException.invalid("redirect_uri", "must be exactly one of the addresses in REDIRECT_URLS"));
    }

    /** A native app's own scheme is fine. */
    private static String redirectUrl(String text) {
        String rule = "must be whole addresses with no wildcard or fragment, such as https://app.example.com/signed-in";
        try {
            URI uri = new URI(text);
            if (!uri.isAbsolute() || uri.isOpaque() || uri.getRawFragment() != null || text.contains("*")) {
                throw new IllegalArgumentException(rule);
            }
            return text;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(rule, e);
        }
    }
}
