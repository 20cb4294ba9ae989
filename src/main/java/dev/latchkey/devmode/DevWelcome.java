package dev.latchkey.devmode;

import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jboss.logging.Logger;

/** Tells the developer where things are. */
@ApplicationScoped
class DevWelcome {
    private static final Logger LOG = Logger.getLogger(DevWelcome.class);

    void greet(@Observes StartupEvent start, SiteConfig site, Settings settings) {
        // Only what the launcher chose is a system property. A developer's own secrets are not printed.
        LOG.infof(
                """
                Latchkey is in dev mode.

                  Sign up        %1$s/
                  API reference  %1$s/docs
                  Console        %1$s/console
                  Inbox          %1$s/dev/inbox
                  Admin          %2$s / %3$s
                  Database       %4$s
                """,
                site.publicUrl(),
                settings.required("ADMIN_EMAIL"),
                System.getProperty("ADMIN_PASSWORD", "your ADMIN_PASSWORD"),
                System.getProperty("DATABASE_URL", "your DATABASE_URL"));
    }
}
