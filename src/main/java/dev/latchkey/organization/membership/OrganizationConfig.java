package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.Actor;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

@Singleton
public record OrganizationConfig(Creation creation) implements SettingsGroup {

    @Inject
    OrganizationConfig(Settings settings) {
        this(settings.optional("ORGANIZATION_CREATION", text -> SettingParsers.choice(text, Creation.class))
                .orElse(Creation.ADMINS));
    }

    public boolean letsCreate(Actor actor) {
        return creation == Creation.ANYONE || actor.holds(Agent.Staff.PERMISSION);
    }

    enum Creation {
        ADMINS,
        ANYONE
    }
}
