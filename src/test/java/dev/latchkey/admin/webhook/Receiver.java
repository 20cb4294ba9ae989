package dev.latchkey.admin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** A server on loopback with a webhook that points at it. */
public final class Receiver implements AutoCloseable {
    static final String PATH = "/v1/admin/webhooks";

    private static Service service;

    final List<Call> calls = new CopyOnWriteArrayList<>();
    volatile int status = 204;
    volatile Map<String, String> replyHeaders = Map.of();
    volatile CountDownLatch gate = new CountDownLatch(0);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Api admin;
    private Reply created;
    private String secret;

    public Receiver(Api admin) throws IOException {
        this.admin = admin;
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** A service whose webhooks may reach loopback. */
    public static synchronized Service service() {
        if (service == null) {
            service = new Setup().set("WEBHOOK_ALLOWED_HOSTS", "127.0.0.1").start();
        }
        return service;
    }

    public Receiver subscribe(String... events) {
        created = admin.post(PATH, Map.of("url", url("127.0.0.1"), "events", events))
                .expect(201);
        secret = created.text("data.secret");
        return this;
    }

    /** Points a webhook that exists at this server. */
    public Receiver adopt(String id, String webhookSecret) {
        created = admin.patch(PATH + "/" + id, Map.of("url", url("127.0.0.1"))).expect(200);
        secret = webhookSecret;
        return this;
    }

    public String url(String host) {
        return "http://" + host + ":" + server.getAddress().getPort() + "/hook?from=latchkey";
    }

    String id() {
        return created.text("data.id");
    }

    String secret() {
        return secret;
    }

    Reply deliveries() {
        return admin.get(PATH + "/" + id() + "/deliveries").expect(200);
    }

    /** Waits for an event, and checks its signature with the standard's own library. */
    public JsonNode await(String type) throws Exception {
        Predicate<Call> isWanted = call -> call.body().contains("\"type\":\"" + type + "\"");
        Eventually.holds(() -> assertThat(calls).as(type).anyMatch(isWanted));
        Call call = calls.stream().filter(isWanted).findFirst().orElseThrow();
        verify(call);
        return Api.JSON.readTree(call.body()).required("data");
    }

    void verify(Call call) throws Exception {
        new Webhook(secret()).verify(call.body(), call.headers());
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, List<String>> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            calls.add(new Call(
                    exchange.getRequestURI().toString(),
                    headers,
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            gate.await();
            replyHeaders.forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(status, -1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        gate.countDown();
        if (created != null) {
            admin.delete(PATH + "/" + id());
        }
        server.stop(0);
        threads.shutdownNow();
    }

    record Call(String path, Map<String, List<String>> headers, String body) {}
}
