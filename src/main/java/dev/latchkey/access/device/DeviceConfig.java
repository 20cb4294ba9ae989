package dev.latchkey.access.device;

import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;

@Singleton
public record DeviceConfig(Duration trustLifetime) implements SettingsGroup {

    @Inject
    DeviceConfig(Settings settings) {
        this(settings.optional("TRUSTED_DEVICE_EXPIRATION", SettingParsers::duration)
                .orElse(Duration.ofDays(30)));
    }

    public boolean offersTrust() {
        return !trustLifetime.isZero();
    }
}
