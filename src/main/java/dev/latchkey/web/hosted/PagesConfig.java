package dev.latchkey.web.hosted;

import dev.latchkey.identity.consent.ConsentRequest;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import dev.latchkey.platform.text.TextFormat;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@Singleton
public record PagesConfig(boolean enabled, Optional<String> termsUrl, Optional<String> privacyUrl, String termsVersion)
        implements SettingsGroup {

    @Inject
    PagesConfig(Settings settings) {
        this(
                settings.flag("PAGES_ENABLED", true),
                settings.optional("TERMS_URL", PagesConfig::link),
                settings.optional("PRIVACY_URL", PagesConfig::link),
                settings.optional("TERMS_VERSION", TextFormat.NAME::require).orElse("1"));
    }

    /** What someone agrees to by signing up on the pages. */
    public List<ConsentRequest> consents() {
        return Stream.concat(
                        termsUrl.map(url -> consent("terms", url)).stream(),
                        privacyUrl.map(url -> consent("privacy", url)).stream())
                .toList();
    }

    private ConsentRequest consent(String type, String url) {
        return new ConsentRequest(type, termsVersion, url);
    }

    private static String link(String text) {
        if (!text.matches("https?://[^\\s/?#]\\S{0,490}")) {
            throw new IllegalArgumentException("must be an http:// or https:// address of under 500 characters");
        }
        return text;
    }
}
