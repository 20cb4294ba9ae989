package dev.latchkey.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.latchkey.messaging.mail.Certificate;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Person;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;

/** The clients' side, on loopback: it serves metadata documents over TLS, and keeps what is posted to it. */
public final class AppServer {
    static final String STORE_PASSWORD = "not-a-secret";

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final Map<String, List<String>> received = new ConcurrentHashMap<>();
    private final HttpServer plain;
    private final HttpsServer secure;
    private final Path trustStore;

    AppServer() {
        try {
            Path directory = Files.createTempDirectory(Path.of("target"), "apps");
            Certificate certificate = Certificate.forHost("localhost", directory);
            plain = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
            secure = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
            secure.setHttpsConfigurator(new HttpsConfigurator(certificate.tls()));
            for (HttpServer server : List.of(plain, secure)) {
                server.createContext("/", this::answer);
                server.setExecutor(Executors.newCachedThreadPool());
                server.start();
            }
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setCertificateEntry(
                    "localhost",
                    CertificateFactory.getInstance("X.509")
                            .generateCertificate(
                                    new ByteArrayInputStream(certificate.pem().getBytes(UTF_8))));
            trustStore = directory.resolve("roots.p12").toAbsolutePath();
            try (OutputStream file = Files.newOutputStream(trustStore)) {
                store.store(file, STORE_PASSWORD.toCharArray());
            }
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    String trustStore() {
        return trustStore.toString();
    }

    public String newUrl() {
        return "http://127.0.0.1:" + plain.getAddress().getPort() + "/" + Person.uniqueName();
    }

    public String newSecureUrl() {
        return "https://localhost:" + secure.getAddress().getPort() + "/" + Person.uniqueName();
    }

    public void answer(String url, int status, String body) {
        answers.put(URI.create(url).getPath(), new Answer(status, body));
    }

    /** The body of each request to an address. */
    public List<String> received(String url) {
        return received.computeIfAbsent(URI.create(url).getPath(), path -> new CopyOnWriteArrayList<>());
    }

    public String awaitOne(String url) {
        Eventually.holds(() -> assertThat(received(url)).hasSize(1));
        return received(url).get(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer =
                    answers.getOrDefault(exchange.getRequestURI().getPath(), new Answer(200, "Back at the app"));
            received(exchange.getRequestURI().getPath())
                    .add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            if (answer.status() == 303) {
                exchange.getResponseHeaders().set("Location", answer.body());
            }
            exchange.sendResponseHeaders(answer.status(), 0);
            exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
        }
    }

    private record Answer(int status, String body) {}
}
