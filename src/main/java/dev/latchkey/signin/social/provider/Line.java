package dev.latchkey.signin.social.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.http.Outbound;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The calls to one provider. Each has a deadline and few may wait at once, so one that hangs cannot take every thread. */
final class Line implements Documents {
    static final Duration DEADLINE = Duration.ofSeconds(5);
    static final int MAX_CALLS = 24;

    private static final Logger LOG = Logger.getLogger(Line.class);

    private final Semaphore places = new Semaphore(MAX_CALLS);
    private final ProviderName provider;
    private final WebClient web;
    private final ObjectMapper mapper;

    Line(ProviderName provider, WebClient web, ObjectMapper mapper) {
        this.provider = provider;
        this.web = web;
        this.mapper = mapper;
    }

    @Override
    public JsonNode document(String url) {
        Answer answer = send(request(web.getAbs(url)).send());
        if (answer.status() != 200 || !answer.json().isObject()) {
            throw unavailable("status " + answer.status() + " and no document at " + url + ". " + settingsAdvice());
        }
        return answer.json();
    }

    Answer get(String url, String authorization) {
        return send(request(web.getAbs(url))
                .putHeader("Authorization", authorization)
                .send());
    }

    Answer post(String url, String authorization, Map<String, String> body) {
        return send(request(web.postAbs(url))
                .putHeader("Authorization", authorization)
                .sendJson(body));
    }

    Answer postForm(String url, Map<String, String> fields) {
        // The client's own form is sent in chunks, with no length, which some gateways refuse.
        return send(request(web.postAbs(url))
                .putHeader("Content-Type", "application/x-www-form-urlencoded")
                .sendBuffer(Buffer.buffer(Outbound.form(fields))));
    }

    /** The JSON of a 200. Any of the given statuses means that the token is no good, and others that the provider is not. */
    JsonNode require(Answer answer, Integer... refusals) {
        if (List.of(refusals).contains(answer.status())) {
            throw provider.refusal();
        }
        if (answer.status() != 200 || !answer.json().isContainerNode()) {
            throw unavailable("an unexpected reply with status " + answer.status() + ". " + settingsAdvice());
        }
        return answer.json();
    }

    <T> T await(Uni<T> call) {
        if (!places.tryAcquire()) {
            throw unavailable("too many calls are waiting");
        }
        try {
            // A failure's own words may quote an address that holds a token.
            return call.ifNoItem()
                    .after(DEADLINE)
                    .fail()
                    .onFailure(failure -> !(failure instanceof ApiException))
                    .transform(failure -> unavailable("no answer ("
                            + rootOf(failure).getClass().getSimpleName() + "). Check that this machine can reach it"))
                    .await()
                    .indefinitely();
        } finally {
            places.release();
        }
    }

    @Override
    public JsonNode parse(@Nullable String text) {
        return parse(mapper, text);
    }

    static JsonNode parse(ObjectMapper mapper, @Nullable String text) {
        try {
            return mapper.readTree(Objects.requireNonNullElse(text, ""));
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    @Override
    public ApiException unavailable(String cause) {
        String printable = cause.replaceAll("\\p{Cc}", " ");
        LOG.warnf("A call to %s failed: %s", provider.title(), printable);
        return ApiException.unavailable(
                provider.title() + " is not answering as it should. Try again later.", printable);
    }

    private String settingsAdvice() {
        return "Check the " + provider + "_ settings, and any proxy on the way";
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }

    private static HttpRequest<Buffer> request(HttpRequest<Buffer> bare) {
        return bare.putHeader("Accept", "application/json").timeout(DEADLINE.toMillis());
    }

    private Answer send(Uni<HttpResponse<Buffer>> call) {
        HttpResponse<Buffer> response = await(call);
        return new Answer(response.statusCode(), parse(response.bodyAsString()));
    }

    record Answer(int status, JsonNode json) {}
}
