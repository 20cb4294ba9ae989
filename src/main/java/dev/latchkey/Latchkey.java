package dev.latchkey;

import dev.latchkey.platform.db.DatabaseConfig;
import dev.latchkey.platform.http.ServerConfig;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.tracing.TracingConfig;
import dev.latchkey.web.operations.CheckCommand;
import dev.latchkey.web.operations.OperationsConfig;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The entry point. It hands Quarkus the settings that Quarkus itself needs, under Quarkus's names. */
@QuarkusMain
public final class Latchkey {
    private static final String USAGE = """
            Usage: latchkey          serve
                   latchkey check    try the settings, and change nothing""";

    Latchkey() {}

    public static void main(String[] args) {
        run("", args);
    }

    /** {@code profile} is such as {@code %dev.}, to keep the settings from another service in the same JVM. */
    public static void run(String profile, String[] args) {
        boolean isCheck = List.of(args).contains(CheckCommand.NAME);
        // Other arguments are ignored, but a near miss must not start a server that migrates the database.
        if (!isCheck && Stream.of(args).anyMatch(word -> word.matches("(?i)-*(c[chek]{2,5}s?|help)"))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        // Problems found here are reported with all the others, by SettingsCheck.
        Settings settings = new Settings();
        export(profile, new ServerConfig(settings).quarkusProperties());
        export(profile, new DatabaseConfig(settings).quarkusProperties());
        export(profile, new OperationsConfig(settings).quarkusProperties());
        export(profile, new TracingConfig(settings).quarkusProperties());
        if (isCheck) {
            export(profile, CheckCommand.QUARKUS_PROPERTIES);
        }
        Quarkus.run(args);
    }

    private static void export(String profile, Map<String, String> properties) {
        // Quarkus would take a dollar sign in a password for the start of an expression.
        properties.forEach((name, value) -> System.setProperty(profile + name, value.replace("$", "\\$")));
    }
}
