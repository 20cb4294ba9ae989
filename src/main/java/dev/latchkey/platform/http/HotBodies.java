package dev.latchkey.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Set;

/**
 * Reads the small body of a request for tokens before a worker takes it. The worker would have to wake the event loop for
 * the body, and then sleep until it came.
 */
@ApplicationScoped
class HotBodies {
    private static final Set<String> PATHS = Set.of("/v1/auth/refresh", "/oauth/token");
    private static final long LARGEST = 8 * 1024;

    void register(@Observes Filters filters) {
        filters.register(this::handle, FilterOrder.HOT_BODIES);
    }

    // The other way to give a route its body is Vert.x's BodyHandler, which would also parse forms, by rules of its
    // own.
    @SuppressWarnings("deprecation")
    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!PATHS.contains(String.valueOf(request.path())) || !isSmallAndComing(request)) {
            context.next();
            return;
        }
        request.body().onSuccess(body -> {
            context.setBody(body);
            context.next();
        });
        request.resume();
    }

    private static boolean isSmallAndComing(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        // Quarkus pauses each request, which fails for one that HTTP/2 has delivered whole.
        return request.version() == HttpVersion.HTTP_1_1
                && length != null
                && Long.parseLong(length) <= LARGEST
                && !request.headers().contains(HttpHeaders.EXPECT)
                && !request.isEnded();
    }
}
