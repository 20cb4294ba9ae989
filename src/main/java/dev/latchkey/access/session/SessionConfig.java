package dev.latchkey.access.session;

import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

@Singleton
public record SessionConfig(
        Duration lifetime,
        Duration rememberedLifetime,
        Duration refreshGrace,
        int maxConcurrent,
        Optional<Duration> maxAge)
        implements SettingsGroup {
    @Inject
    SessionConfig(Settings settings) {
        this(
                settings.duration("JWT_REFRESH_EXPIRATION", Duration.ofDays(7)),
                settings.duration("REMEMBER_ME_EXPIRATION", Duration.ofDays(30)),
                settings.optional("REFRESH_GRACE", SettingParsers::duration).orElse(Duration.ofSeconds(30)),
                settings.integer("MAX_CONCURRENT_SESSIONS", 5, 1, 1_000_000),
                settings.optional(
                                "SESSION_MAX_AGE",
                                text -> text.equalsIgnoreCase("off") ? Duration.ZERO : SettingParsers.duration(text))
                        .filter(age -> !age.isZero()));
    }

    /** How long a new session lasts unless it is refreshed. */
    Duration lifetimeOf(boolean isRemembered) {
        Duration asked = isRemembered ? rememberedLifetime : lifetime;
        return maxAge.filter(age -> age.compareTo(asked) < 0).orElse(asked);
    }
}
