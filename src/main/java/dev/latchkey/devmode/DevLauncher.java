package dev.latchkey.devmode;

import dev.latchkey.Latchkey;
import dev.latchkey.platform.http.ServerConfig;
import dev.latchkey.platform.settings.Settings;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Fills in every setting that the developer has not given, then starts the service as usual. */
@QuarkusMain(name = "dev")
public final class DevLauncher {
    DevLauncher() {}

    public static void main(String[] args) throws IOException {
        Settings given = new Settings();
        Map<String, String> defaults = new HashMap<>(Map.of(
                "AUTH_SECRET",
                "only-for-dev-mode-never-in-production",
                "PUBLIC_URL",
                "http://localhost:" + new ServerConfig(given).port(),
                "MAIL_HOST",
                DevInbox.HOST,
                "MAIL_FROM",
                "no-reply@example.com",
                "ORGANIZATION_CREATION",
                "anyone",
                "ADMIN_EMAIL",
                "admin@example.com",
                "ADMIN_PASSWORD",
                "Dev-mode-admin-1"));
        // A live reload runs this again in the same JVM, and finds the database's address already set.
        if (given.optional("DATABASE_URL").isEmpty()) {
            defaults.put("DATABASE_URL", DevDatabase.start());
        }
        defaults.forEach((name, value) -> {
            if (given.optional(name).isEmpty()) {
                System.setProperty(name, value);
            }
        });
        // Continuous testing starts a service of its own in this JVM.
        Latchkey.run("%dev.", args);
    }
}
