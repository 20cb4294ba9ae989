package dev.latchkey.signin.social.provider;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.GuardedHttp;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The calls to an issuer that a customer named. Each address is checked at each call, and no reply is quoted back. */
public final class GuardedLine implements Documents {
    private static final int LONGEST_REPLY = 256 * 1024;
    private static final int MAX_CALLS = 8;

    private final Semaphore places = new Semaphore(MAX_CALLS);
    private final GuardedHttp http;
    private final AddressGuard guard;
    private final ObjectMapper mapper;

    public GuardedLine(GuardedHttp http, AddressGuard guard, ObjectMapper mapper) {
        this.http = http;
        this.guard = guard;
        this.mapper = mapper;
    }

    @Override
    public JsonNode document(String url) {
        Line.Answer answer = send(url, Map.of(), null);
        if (answer.status() != 200 || !answer.json().isObject()) {
            throw unavailable(url + " gave status " + answer.status() + " and no JSON document");
        }
        return answer.json();
    }

    @Override
    public JsonNode parse(@Nullable String text) {
        return Line.parse(mapper, text);
    }

    /** The cause is the reason, which only someone who tests the connection is shown. */
    @Override
    public ApiException unavailable(String cause) {
        return ApiException.unavailable(
                "The organisation's provider is not answering as it should. Try again later.", cause);
    }

    Line.Answer send(String url, Map<String, String> headers, @Nullable String body) {
        GuardedHttp.Target target = new GuardedHttp.Target(guard, checked(url), Line.DEADLINE);
        if (!places.tryAcquire()) {
            throw unavailable("too many calls to it are waiting");
        }
        try {
            GuardedHttp.Answer answer = http.askForJson(target, headers, body, LONGEST_REPLY);
            if (answer instanceof GuardedHttp.Answer.Status reply) {
                return new Line.Answer(reply.code(), parse(reply.body()));
            }
            throw unavailable(url + ": "
                    + (answer instanceof GuardedHttp.Answer.None none
                            ? none.reason()
                            : ((GuardedHttp.Answer.Forbidden) answer).reason()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("the service is stopping");
        } finally {
            places.release();
        }
    }

    AddressGuard.Endpoint checked(String url) {
        return AddressGuard.parse(url)
                .filter(guard::isConfidential)
                .orElseThrow(
                        () -> unavailable("its discovery document lacks an endpoint, or has one that is not https"));
    }
}
