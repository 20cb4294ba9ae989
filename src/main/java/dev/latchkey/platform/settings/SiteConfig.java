package dev.latchkey.platform.settings;

import dev.latchkey.platform.text.TextFormat;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;

/** What the service is called and where people reach it. Links are made from these, never from request headers. */
@Singleton
public record SiteConfig(String appName, String publicUrl, Optional<String> frontendUrl) implements SettingsGroup {
    @Inject
    public SiteConfig(Settings settings) {
        this(
                settings.optional("APP_NAME", TextFormat.NAME::require).orElse("Latchkey"),
                settings.required("PUBLIC_URL", SettingParsers::url, "http://localhost"),
                settings.optional("FRONTEND_URL", SettingParsers::appUrl));
    }

    /** The address of the page behind a mailed link. */
    public String link(String page, String token) {
        return frontendUrl.map(app -> app + "/" + page + "?token=" + token).orElseGet(() -> ownLink(page, token));
    }

    /** The address of our own such page, whether or not the app has one. */
    public String ownLink(String page, String token) {
        return publicUrl + "/pages/" + page + "?token=" + token;
    }

    /** The path of {@code PUBLIC_URL}, which a proxy strips: empty, or such as {@code /auth}. */
    public String prefix() {
        return URI.create(publicUrl).getRawPath();
    }

    public Optional<String> frontendOrigin() {
        return frontendUrl.map(url -> SettingParsers.origin(url.split("#", 2)[0]));
    }
}
