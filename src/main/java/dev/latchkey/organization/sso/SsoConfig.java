package dev.latchkey.organization.sso;

import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.AllowedHosts;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

@Singleton
record SsoConfig(AddressGuard guard) implements SettingsGroup {

    @Inject
    SsoConfig(Settings settings) {
        this(new AddressGuard(AllowedHosts.read(settings, "SSO_ALLOWED_HOSTS")));
    }
}
