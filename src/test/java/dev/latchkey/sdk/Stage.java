package dev.latchkey.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.latchkey.platform.crypto.StoredSecrets;
import dev.latchkey.support.Api;
import dev.latchkey.support.MailServer;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Map;

/** One service for the TypeScript client's tests and the React example. Passkeys and cookies need them on localhost. */
final class Stage {
    static final int EXAMPLE_PORT = Ports.free();
    static final int ISSUER_PORT = Ports.free();
    static final String ISSUER_SECRET = Person.uniqueName();

    private static final String APP_URL = "http://localhost:" + Ports.free();
    private static Staff staff;

    private Stage() {}

    static synchronized Staff staff() {
        if (staff == null) {
            Service service = new Setup()
                    .set("CORS_ORIGINS", APP_URL + ",http://localhost:" + EXAMPLE_PORT)
                    .set("REDIRECT_URLS", APP_URL + "/")
                    .set("OIDC_ISSUER", "http://127.0.0.1:" + ISSUER_PORT)
                    .set("OIDC_CLIENT_ID", "oidc-web")
                    .set("OIDC_CLIENT_SECRET", ISSUER_SECRET)
                    .set("ORGANIZATION_CREATION", "anyone")
                    .set("SSO_ALLOWED_HOSTS", "127.0.0.1")
                    .set("WEBHOOK_ALLOWED_HOSTS", "127.0.0.1")
                    .start();
            staff = new Staff(service, Person.firstAdmin(service).api());
        }
        return staff;
    }

    static String url() {
        return staff().service().api().baseUrl();
    }

    /** Gives the id of an organisation whose people, at {@code slug.example}, sign in at the issuer on this port. */
    static String organizationWithSso(String slug, int issuerPort) {
        Api root = staff().root();
        String id = root.post("/v1/admin/organizations", Map.of("name", "Acme", "slug", slug))
                .expect(201)
                .text("data.id");
        String path = "/v1/admin/organizations/" + id;
        root.post(path + "/domains", Map.of("domain", slug + ".example", "verified", true))
                .expect(201);
        String issuer = "http://127.0.0.1:" + issuerPort;
        root.put(path + "/sso", Map.of("issuer", issuer, "client_id", "oidc-web", "client_secret", ISSUER_SECRET))
                .expect(200);
        return id;
    }

    /** What {@code test/support/stage.mjs} reads. With the signing key, a test has an expired token without waiting. */
    static Map<String, String> environment(HttpServer mailbox) throws Exception {
        byte[] signingKey = StoredSecrets.open(
                staff().database(), "signing key", "SELECT encode(sealed_private_key, 'hex') FROM auth.signing_keys");
        return Map.of(
                "LATCHKEY_URL",
                url(),
                "APP_URL",
                APP_URL,
                "MAILBOX_URL",
                "http://127.0.0.1:" + mailbox.getAddress().getPort(),
                "PASSWORD",
                Person.PASSWORD,
                "API_KEY",
                Staff.makeKey(staff().root(), "*").expect(201).text("data.key"),
                "SIGNING_KEY",
                Base64.getEncoder().encodeToString(signingKey));
    }

    /** Answers {@code ?to=…&subject=…} with the text of the next such mail. */
    static HttpServer mailbox() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String[] query = exchange.getRequestURI().getRawQuery().split("[=&]", -1);
                String text = MailServer.shared()
                        .take(URLDecoder.decode(query[1], UTF_8), URLDecoder.decode(query[3], UTF_8))
                        .text();
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(text.getBytes(UTF_8));
            }
        });
        server.start();
        return server;
    }
}
