package dev.latchkey.platform.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Calls an address that a user gave. It resolves the name once and dials the very address that the guard has passed. */
@ApplicationScoped
public class GuardedHttp {
    private static final int CONNECT_MILLIS = 5000;

    /** More than there are workers, so that two webhooks on one host never wait for each other. */
    private static final int CONNECTIONS_PER_HOST = 100;

    private final Vertx vertx;
    private final HttpClient http;

    GuardedHttp(Vertx vertx) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setConnectTimeout(CONNECT_MILLIS),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_HOST));
    }

    /** The reply's body is never read, so its size and pace do not matter. */
    public Answer post(Target target, Map<String, String> headers, String body) throws InterruptedException {
        return call(target, HttpMethod.POST, request -> {
            request.headers().addAll(headers);
            Future<Answer> answer =
                    request.response().map(response -> statusOf(response.exceptionHandler(closedByUs -> {}), ""));
            request.end(Buffer.buffer(body));
            return answer;
        });
    }

    public Answer getJson(Target target, int maxBytes) throws InterruptedException {
        return askForJson(target, Map.of(), null, maxBytes);
    }

    /** A POST if there is a body, and otherwise a GET. */
    public Answer askForJson(Target target, Map<String, String> headers, @Nullable String body, int maxBytes)
            throws InterruptedException {
        return call(target, body == null ? HttpMethod.GET : HttpMethod.POST, request -> {
            Future<Answer> answer = request.response().compose(response -> read(response, maxBytes));
            request.putHeader("Accept", "application/json").headers().addAll(headers);
            if (body == null) {
                request.end();
            } else {
                request.end(Buffer.buffer(body));
            }
            return answer;
        });
    }

    private Answer call(Target target, HttpMethod method, Function<HttpClientRequest, Future<Answer>> exchange)
            throws InterruptedException {
        long deadline = System.nanoTime() + target.patience().toNanos();
        String host = target.endpoint().host();
        Future<HttpClientRequest> connecting = Future.failedFuture("Nothing was dialled");
        try {
            InetAddress[] found = await(vertx.executeBlocking(() -> InetAddress.getAllByName(host), false), deadline);
            List<InetAddress> permitted = Arrays.stream(found)
                    .filter(address -> target.guard().permits(host, address))
                    .toList();
            if (permitted.isEmpty()) {
                return new Answer.Forbidden("The URL " + target.guard().refusal());
            }
            connecting = connect(target.endpoint(), method, permitted);
            HttpClientRequest request = await(connecting, deadline).exceptionHandler(reportedByTheFuture -> {});
            return await(exchange.apply(request.putHeader("User-Agent", "Latchkey")), deadline);
        } catch (TimeoutException e) {
            return new Answer.None("No answer came within " + target.patience().toSeconds() + " seconds");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownHostException) {
                return new Answer.None("The host name was not found");
            }
            return new Answer.None(
                    e.getCause() instanceof SSLException ? "The TLS handshake failed" : "The connection failed");
        } finally {
            connecting.onSuccess(request -> request.connection().close());
        }
    }

    /** Tries the addresses in turn. The host name is still what the certificate must match. */
    private Future<HttpClientRequest> connect(
            AddressGuard.Endpoint endpoint, HttpMethod method, List<InetAddress> addresses) {
        Future<HttpClientRequest> request = http.request(new RequestOptions()
                .setServer(SocketAddress.inetSocketAddress(
                        endpoint.port(), addresses.get(0).getHostAddress()))
                .setMethod(method)
                .setSsl(endpoint.isSecure())
                .setHost(endpoint.host())
                .setPort(endpoint.port())
                .setURI(endpoint.path())
                .setFollowRedirects(false));
        return addresses.size() == 1
                ? request
                : request.recover(failure -> connect(endpoint, method, addresses.subList(1, addresses.size())));
    }

    private static Future<Answer> read(HttpClientResponse response, int maxBytes) {
        Promise<Answer> answer = Promise.promise();
        Buffer body = Buffer.buffer();
        response.exceptionHandler(answer::tryFail)
                .handler(part -> {
                    if (body.length() + part.length() > maxBytes) {
                        answer.tryComplete(new Answer.Forbidden("The reply is longer than " + maxBytes + " bytes"));
                    } else {
                        body.appendBuffer(part);
                    }
                })
                .endHandler(end -> answer.tryComplete(statusOf(response, body.toString(UTF_8))));
        return answer.future();
    }

    private static Answer statusOf(HttpClientResponse response, String body) {
        return new Answer.Status(response.statusCode(), response.getHeader("Retry-After"), body);
    }

    private static <T> T await(Future<T> future, long deadline)
            throws InterruptedException, ExecutionException, TimeoutException {
        return future.toCompletionStage().toCompletableFuture().get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** The patience covers finding and reaching the host too. */
    public record Target(AddressGuard guard, AddressGuard.Endpoint endpoint, Duration patience) {}

    public sealed interface Answer {
        record Status(int code, @Nullable String retryAfter, String body) implements Answer {}

        /** Another try may do better. */
        record None(String reason) implements Answer {}

        record Forbidden(String reason) implements Answer {}
    }
}
