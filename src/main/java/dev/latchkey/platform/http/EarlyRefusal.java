package dev.latchkey.platform.http;

import dev.latchkey.platform.error.ApiException;
import io.quarkus.arc.All;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Answers with the error envelope from a filter, where no exception mapper is at work yet. */
@ApplicationScoped
public class EarlyRefusal {
    private final Json json;
    private final List<ErrorDialect> dialects;

    EarlyRefusal(Json json, @All List<ErrorDialect> dialects) {
        this.json = json;
        this.dialects = dialects;
    }

    public void send(RoutingContext request, ApiException refusal) {
        Optional<ErrorDialect> dialect = dialects.stream()
                .filter(each -> each.covers(String.valueOf(request.request().path())))
                .findFirst();
        request.response().headers().addAll(refusal.headers());
        request.response()
                .setStatusCode(dialect.map(own -> own.status(refusal))
                        .orElse(refusal.code().status()))
                .putHeader(
                        "Content-Type", dialect.map(ErrorDialect::mediaType).orElse("application/json;charset=UTF-8"))
                .end(dialect.map(own -> own.write(refusal)).orElseGet(() -> json.write(refusal.body())));
        // Lets the rest of the body be read and dropped, so that the connection can serve another request.
        request.request().resume();
    }
}
