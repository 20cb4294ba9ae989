package dev.latchkey.identity.user;

import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public record ProfileConfig(List<RequirableField> requiredFields) implements SettingsGroup {
    private static final String NAME = "PROFILE_REQUIRED_FIELDS";

    @Inject
    ProfileConfig(Settings settings) {
        this(
                switch (settings.optional(NAME).orElse("")) {
                    case "" -> List.of(RequirableField.FULL_NAME);
                    case "none" -> List.of();
                    default -> settings.list(NAME, field -> SettingParsers.choice(field, RequirableField.class));
                });
    }
}
