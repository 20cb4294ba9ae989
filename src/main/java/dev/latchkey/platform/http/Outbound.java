package dev.latchkey.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.latchkey.platform.tracing.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Calls the services that the operator has set up. A deadline covers a whole call, and no redirect is followed. */
@ApplicationScoped
public class Outbound {
    private static final Logger LOG = Logger.getLogger(Outbound.class);

    private final HttpClient client;
    private final Json json;

    private final Traces traces;

    Outbound(Json json, Traces traces) {
        this.traces = traces;
        this.json = json;
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(3))
                .build();
    }

    public static HttpRequest.Builder to(String url) {
        return HttpRequest.newBuilder(URI.create(url)).header("User-Agent", "Latchkey");
    }

    public static HttpRequest.Builder postForm(String url, Map<String, String> fields) {
        return to(url).header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form(fields)));
    }

    public static String form(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body, Duration deadline)
            throws IOException, InterruptedException {
        HttpRequest built = request.build();
        Span span = traces.startCall(built.method(), built.uri().getHost());
        CompletableFuture<HttpResponse<T>> call = client.sendAsync(built, body);
        try {
            HttpResponse<T> reply = call.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
            span.setAttribute("http.response.status_code", reply.statusCode());
            return reply;
        } catch (TimeoutException e) {
            span.setStatus(StatusCode.ERROR);
            throw new HttpTimeoutException("No answer within " + deadline.toMillis() + " ms");
        } catch (ExecutionException e) {
            span.setStatus(StatusCode.ERROR);
            throw new IOException(e.getCause());
        } finally {
            call.cancel(true);
            span.end();
        }
    }

    /** For a call that a request waits for. If no reply comes, that is logged under the service's name. */
    public Optional<HttpResponse<String>> ask(String service, HttpRequest.Builder request, Duration deadline) {
        try {
            return Optional.of(send(request, HttpResponse.BodyHandlers.ofString(), deadline));
        } catch (IOException e) {
            LOG.warnf("%s did not answer: %s", service, e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** A reply's JSON. A body that is none, such as a proxy's error page, has no fields. */
    public JsonNode jsonOf(HttpResponse<String> reply) {
        try {
            return json.read(reply.body(), JsonNode.class);
        } catch (UncheckedIOException notJson) {
            return MissingNode.getInstance();
        }
    }
}
