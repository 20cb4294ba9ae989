package dev.latchkey.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The settings that a {@link Service} starts with: working defaults, and what a test changes. */
public final class Setup {
    public static final String SECRET = "a secret for tests, of more than 32 characters";
    public static final String ADMIN_EMAIL = "root@example.com";

    final Database database;
    final Map<String, String> settings = new HashMap<>();
    final List<String> properties = new ArrayList<>();

    /** On a database of its own. */
    public Setup() {
        this(Database.create());
    }

    public Setup(Database database) {
        this.database = database;
        int port = Ports.free();
        set("DATABASE_URL", database.url());
        set("AUTH_SECRET", SECRET);
        set("PORT", port);
        set("MANAGEMENT_PORT", Ports.free());
        set("PUBLIC_URL", "http://localhost:" + port);
        set("MAIL_HOST", "127.0.0.1");
        set("MAIL_PORT", MailServer.shared().port());
        set("MAIL_TLS", "none");
        set("MAIL_FROM", "no-reply@example.com");
        set("ADMIN_EMAIL", ADMIN_EMAIL);
        set("ADMIN_PASSWORD", Person.PASSWORD);
        set("BCRYPT_COST", 10);
        set("THROTTLE_ENABLED", false);
        set("TRUSTED_PROXIES", "127.0.0.1");
    }

    public Setup set(String name, Object value) {
        settings.put(name, String.valueOf(value));
        return this;
    }

    /** A system property, which both the JVM and the binary take. */
    public Setup property(String name, String value) {
        properties.add("-D" + name + "=" + value);
        return this;
    }

    public Setup unset(String... names) {
        Arrays.stream(names).forEach(settings::remove);
        return this;
    }

    public Database database() {
        return database;
    }

    public String get(String name) {
        return settings.get(name);
    }

    /** The same settings and database, on other ports. */
    public Setup replica() {
        Setup replica = new Setup(database);
        replica.settings.clear();
        replica.settings.putAll(settings);
        replica.properties.addAll(properties);
        return replica.set("PORT", Ports.free()).set("MANAGEMENT_PORT", Ports.free());
    }

    public Service start() {
        return launch().awaitReady();
    }

    /** As where AWS-LC cannot be loaded: a binary with nothing beside it, or a jar that may not unpack it. */
    public Service startWithoutNativeSignatures(Path emptyDirectory) throws IOException {
        if (Service.ARTIFACT.toString().endsWith(".jar")) {
            return property("com.amazon.corretto.crypto.provider.useExternalLib", "true")
                    .start();
        }
        Path alone = Files.copy(Service.ARTIFACT, emptyDirectory.resolve("latchkey"));
        return new Service(this, alone, true).awaitReady();
    }

    /** Starts an earlier release's build. */
    public Service start(Path artifact) {
        return new Service(this, artifact.toAbsolutePath(), false).awaitReady();
    }

    /** Does not wait. */
    public Service launch(String... arguments) {
        return new Service(this, Service.ARTIFACT, true, arguments);
    }
}
