package dev.latchkey.identity.password;

import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
record PasswordConfig(Kind kind, int cost, int kibibytes, int passes) implements SettingsGroup {
    /** The least memory for one pass, two, and so on, by OWASP's Password Storage Cheat Sheet. */
    private static final List<Integer> LEAST_KIBIBYTES = List.of(47_104, 19_456, 12_288, 9216, 7168);

    @Inject
    PasswordConfig(Settings settings) {
        this(
                settings.optional("PASSWORD_HASH", text -> SettingParsers.choice(text, Kind.class))
                        .orElse(Kind.BCRYPT),
                settings.integer("BCRYPT_COST", 12, 10, 14),
                settings.integer("ARGON2_MEMORY", 7168, 7168, HashMemory.MAX_KIBIBYTES),
                settings.integer("ARGON2_PASSES", 5, 1, 100));
        int least = LEAST_KIBIBYTES.get(Math.min(passes, LEAST_KIBIBYTES.size()) - 1);
        if (kibibytes < least) {
            settings.problem(
                    "ARGON2_MEMORY", "must be at least " + least + " with so few ARGON2_PASSES, as OWASP advises");
        }
        // No import would take a costlier hash back.
        if ((long) kibibytes * passes > ForeignHash.MAX_WORK_KIBIBYTES) {
            settings.problem("ARGON2_MEMORY", "times ARGON2_PASSES must be at most " + ForeignHash.MAX_WORK_KIBIBYTES);
        }
        if (kind == Kind.ARGON2ID && kibibytes > HashMemory.laneKibibytes()) {
            settings.problem(
                    "ARGON2_MEMORY",
                    "must fit a quarter of the heap, which is " + HashMemory.laneKibibytes()
                            + " KiB: lower it, or raise the memory limit or -Xmx");
        }
    }

    /** How many hashes may run at once. One may take all of the lane's memory; for speed alone, only half is spent. */
    int laneWidth(int cores, long laneKibibytes) {
        return kind == Kind.BCRYPT ? cores : (int) Math.max(1, Math.min(cores, laneKibibytes / 2 / kibibytes));
    }

    enum Kind {
        BCRYPT,
        ARGON2ID
    }
}
