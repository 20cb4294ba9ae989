package dev.latchkey.oauth;

import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
import dev.latchkey.support.Person;
import dev.latchkey.support.Relay;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The service that the provider's suites share, and a second replica of it that throttles. */
public final class Issuer {
    public static final String API = "https://api.example.com";
    public static final String MCP = "https://mcp.example.com/mcp";
    public static final String FILE_SECRET = "a+secret/from=a%file:0123456789";
    public static final int THROTTLE_LIMIT = 3;

    public static final AppServer APPS = new AppServer();
    public static final Service SERVICE = start();
    public static final Api ROOT = Person.firstAdmin(SERVICE).api();
    public static final Staff STAFF = new Staff(SERVICE, ROOT);
    public static final String URL = SERVICE.setup().get("PUBLIC_URL");

    private static Service replica;
    private static Relay toDatabase;

    private Issuer() {}

    public static synchronized Service replica() {
        if (replica == null) {
            try {
                toDatabase = new Relay(SERVICE.database().port());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            replica = SERVICE.setup()
                    .replica()
                    .set(
                            "DATABASE_URL",
                            new Database(toDatabase.port(), SERVICE.database().name(), "postgres").url())
                    .set("THROTTLE_ENABLED", true)
                    .set("THROTTLE_LIMIT", THROTTLE_LIMIT)
                    .start();
        }
        return replica;
    }

    /** How often the second replica has sent something to the database. */
    public static long roundTripsOfReplica() {
        return toDatabase.requests();
    }

    public static String file(String json) {
        try {
            Path file = Files.createTempFile(Path.of("target"), "clients", ".json");
            return Files.writeString(file, json).toAbsolutePath().toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Service start() {
        return new Setup()
                .set("OAUTH_DYNAMIC_CLIENTS", true)
                .set("OAUTH_RESOURCES", MCP)
                .set("OAUTH_SCOPES", "tools:call")
                .set("OAUTH_ALLOWED_HOSTS", "127.0.0.1,localhost")
                .set("WEBHOOK_ALLOWED_HOSTS", "127.0.0.1")
                .set("OAUTH_CLIENTS_FILE", file("""
                        [{"client_id": "from-file", "client_secret": "%s", "name": "From a file",
                          "grant_types": ["client_credentials"], "scopes": ["reports:read"]}]
                        """.formatted(FILE_SECRET)))
                .property("javax.net.ssl.trustStore", APPS.trustStore())
                .property("javax.net.ssl.trustStorePassword", AppServer.STORE_PASSWORD)
                .start();
    }
}
