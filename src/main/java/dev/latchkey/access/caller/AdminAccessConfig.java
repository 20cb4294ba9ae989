package dev.latchkey.access.caller;

import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

@Singleton
record AdminAccessConfig(boolean requiresSecondFactor) implements SettingsGroup {

    @Inject
    AdminAccessConfig(Settings settings) {
        this(settings.flag("ADMIN_MFA_REQUIRED", false));
    }
}
