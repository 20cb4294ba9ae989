package dev.latchkey.signin.passkey;

import dev.latchkey.platform.http.ServerConfig;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The domain that passkeys belong to, and the origins that may use them. */
@Singleton
public record PasskeyConfig(String relyingParty, Set<String> origins) implements SettingsGroup {
    @Inject
    PasskeyConfig(Settings settings, SiteConfig site, ServerConfig server) {
        this(
                settings.optional("PASSKEY_RP_ID", PasskeyConfig::domain)
                        .orElseGet(() -> hostOf(site.frontendOrigin().orElse(site.publicUrl()))),
                Stream.of(
                                List.of(site.publicUrl()),
                                site.frontendOrigin().stream().toList(),
                                server.corsOrigins())
                        .flatMap(List::stream)
                        .filter(origin -> origin.matches("https?://.*"))
                        .map(SettingParsers::origin)
                        .toList(),
                settings.list(
                        "PASSKEY_ORIGINS",
                        origin -> origin.startsWith("android:apk-key-hash:") ? origin : SettingParsers.origin(origin)));
        if (origins.isEmpty()) {
            settings.problem("PASSKEY_RP_ID", "must be the host of PUBLIC_URL or FRONTEND_URL, or a domain above it");
        }
    }

    private PasskeyConfig(String relyingParty, List<String> ownOrigins, List<String> moreOrigins) {
        this(
                relyingParty,
                Stream.concat(
                                ownOrigins.stream()
                                        .filter(origin -> ("." + hostOf(origin)).endsWith("." + relyingParty)),
                                moreOrigins.stream())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Whether a page at this address may use passkeys. */
    public boolean workAt(String url) {
        return origins.contains(SettingParsers.origin(url));
    }

    private static String hostOf(String url) {
        return SettingParsers.origin(url).replaceFirst("^https?://", "").replaceFirst(":[0-9]+$", "");
    }

    private static String domain(String text) {
        if (!text.matches("[A-Za-z0-9.-]+")) {
            throw new IllegalArgumentException("must be a domain such as example.com, with no scheme or port");
        }
        return text.toLowerCase(Locale.ROOT);
    }
}
