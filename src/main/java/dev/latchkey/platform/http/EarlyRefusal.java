package dev.latchkey.platform.http;

import dev.latchkey.platform.error.ApiException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** Answers with the error envelope from a filter, where no exception mapper is at work yet. */
@ApplicationScoped
public class EarlyRefusal {
    private final Json json;

    EarlyRefusal(Json json) {
        this.json = json;
    }

    public void send(RoutingContext request, ApiException refusal) {
        request.response().headers().addAll(refusal.headers());
        // All that a filter refuses on these routes is malformed, which OAuth has one word for.
        boolean isOAuth =
                Cors.isForOAuthClients(String.valueOf(request.request().path()));
        request.response()
                .setStatusCode(isOAuth ? 400 : refusal.code().status())
                .putHeader("Content-Type", "application/json;charset=UTF-8")
                .end(json.write(
                        isOAuth
                                ? Map.of("error", "invalid_request", "error_description", refusal.reason())
                                : refusal.body()));
        // Lets the rest of the body be read and dropped, so that the connection can serve another request.
        request.request().resume();
    }
}
