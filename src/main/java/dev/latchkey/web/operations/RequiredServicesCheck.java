package dev.latchkey.web.operations;

import dev.latchkey.messaging.mail.MailConfig;
import dev.latchkey.messaging.mail.SmtpLogin;
import dev.latchkey.platform.check.Finding;
import dev.latchkey.platform.check.SetupCheck;
import dev.latchkey.platform.check.Trial;
import dev.latchkey.platform.crypto.Keyring;
import dev.latchkey.platform.db.DatabaseConfig;
import dev.latchkey.platform.db.DatabaseProbe;
import dev.latchkey.platform.settings.SiteConfig;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The database and the mail server, which every set-up has. */
@ApplicationScoped
class RequiredServicesCheck implements SetupCheck {
    private final DatabaseConfig database;
    private final Keyring keyring;
    private final MailConfig mail;
    private final SiteConfig site;
    private final Vertx vertx;

    RequiredServicesCheck(DatabaseConfig database, Keyring keyring, MailConfig mail, SiteConfig site, Vertx vertx) {
        this.database = database;
        this.keyring = keyring;
        this.mail = mail;
        this.site = site;
        this.vertx = vertx;
    }

    @Override
    public List<Trial> trials() {
        return List.of(
                new Trial("Database", List.of("DATABASE_"), this::tryDatabase),
                new Trial("Mail", List.of("MAIL_"), this::tryMail));
    }

    private Finding tryDatabase() {
        return DatabaseProbe.problemWith(database)
                .or(keyring::problemWithSecret)
                .map(Finding::failure)
                .or(() -> database.warning().map(Finding::warning))
                .orElse(Finding.ok("The login is accepted, and the database is fit for Latchkey."));
    }

    private Finding tryMail() {
        return new SmtpLogin(vertx, mail, site)
                .problem()
                .map(Finding::failure)
                .orElse(Finding.ok(
                        "The server takes the connection, and the login if there is one. The sender is not tried."));
    }
}
