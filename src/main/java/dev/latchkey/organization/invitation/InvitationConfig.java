package dev.latchkey.organization.invitation;

import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** Where an invitation's link leads. An app's own page gets it only once the hosted pages are off. */
@Singleton
record InvitationConfig(SiteConfig site, boolean arePagesHosted) implements SettingsGroup {

    @Inject
    InvitationConfig(Settings settings, SiteConfig site) {
        this(site, settings.flag("PAGES_ENABLED", true));
    }

    String link(String token) {
        return arePagesHosted ? site.ownLink("invitation", token) : site.link("invitation", token);
    }
}
