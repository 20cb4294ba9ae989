package dev.latchkey.web.fuzz;

import com.nimbusds.jose.JOSEException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.latchkey.signin.social.FakeGoogle;
import dev.latchkey.support.Api;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.Map;

/** All that the service may call, on loopback: an issuer that grants nothing, and a resolver that knows no name. */
final class Outside implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final HttpServer web = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    private final DatagramSocket resolver = new DatagramSocket(new InetSocketAddress(LOOPBACK, 0));

    Outside() throws IOException {
        web.createContext("/", this::answer);
        web.start();
        Thread resolving = new Thread(this::resolve);
        resolving.setDaemon(true);
        resolving.start();
    }

    String url() {
        return "http://" + LOOPBACK + ":" + web.getAddress().getPort() + "/outside";
    }

    Setup configure(Setup setup) throws IOException, JOSEException {
        return new FakeGoogle()
                .configure(setup)
                .set("GOOGLE_AUTHORIZE_URL", url() + "/authorize")
                .set("GOOGLE_TOKEN_URL", url() + "/token")
                .set("REDIRECT_URLS", url() + "/app")
                .set("DNS_SERVER", LOOPBACK + ":" + resolver.getLocalPort())
                .set("WEBHOOK_ALLOWED_HOSTS", LOOPBACK)
                .set("OAUTH_ALLOWED_HOSTS", LOOPBACK)
                .set("SSO_ALLOWED_HOSTS", LOOPBACK);
    }

    private void answer(HttpExchange exchange) throws IOException {
        boolean isDiscovery = exchange.getRequestURI().getPath().endsWith("/openid-configuration");
        Map<String, String> body = isDiscovery
                ? Map.of(
                        "issuer", url(),
                        "authorization_endpoint", url() + "/authorize",
                        "token_endpoint", url() + "/token",
                        "jwks_uri", url() + "/keys")
                : Map.of("error", "invalid_grant");
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(isDiscovery ? 200 : 400, 0);
            exchange.getResponseBody().write(Api.JSON.writeValueAsBytes(body));
        }
    }

    /** Sends each question back, flagged as a reply that says NXDOMAIN (RFC 1035, 4.1.1). */
    private void resolve() {
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[4096], 4096);
                resolver.receive(packet);
                packet.getData()[2] = (byte) 0x81;
                packet.getData()[3] = (byte) 0x83;
                resolver.send(packet);
            }
        } catch (IOException e) {
            if (!resolver.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        web.stop(0);
        resolver.close();
    }
}
