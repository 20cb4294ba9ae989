package dev.latchkey.access.throttle;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.http.Clients;
import dev.latchkey.platform.http.EarlyRefusal;
import dev.latchkey.platform.http.FilterOrder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** {@code THROTTLE_GLOBAL_LIMIT} on all of {@code /v1}. It counts in memory, so a flood never reaches the database. */
@ApplicationScoped
public class GlobalThrottle {
    private static final Pattern BEARER = Pattern.compile("^Bearer ", Pattern.CASE_INSENSITIVE);

    private final ThrottleConfig config;
    private final Clients clients;
    private final EarlyRefusal refusal;
    private final ThrottleExemption exemption;
    private final MinuteCounter counter = new MinuteCounter();

    GlobalThrottle(ThrottleConfig config, Clients clients, EarlyRefusal refusal, ThrottleExemption exemption) {
        this.config = config;
        this.clients = clients;
        this.refusal = refusal;
        this.exemption = exemption;
    }

    /** For a page that does the work of a route under {@code /v1}. */
    public void countCurrent() {
        if (config.enabled()) {
            hit(Objects.requireNonNull(clients.current().address())).ifPresent(wait -> {
                throw ApiException.rateLimited(wait);
            });
        }
    }

    void register(@Observes Filters filters) {
        if (config.enabled()) {
            filters.register(this::handle, FilterOrder.THROTTLE);
        }
    }

    private void handle(RoutingContext request) {
        if (!request.normalizedPath().startsWith("/v1")) {
            request.next();
            return;
        }
        String authorization = Objects.requireNonNullElse(request.request().getHeader("Authorization"), "");
        String token = BEARER.matcher(authorization).replaceFirst("").strip();
        if (!exemption.mayCover(token)) {
            count(request);
            return;
        }
        request.vertx().executeBlocking(() -> exemption.covers(token), false).onComplete(covered -> {
            if (covered.succeeded() && covered.result()) {
                request.next();
            } else {
                count(request);
            }
        });
    }

    private void count(RoutingContext request) {
        hit(clients.addressOf(request))
                .ifPresentOrElse(wait -> refusal.send(request, ApiException.rateLimited(wait)), request::next);
    }

    private Optional<Duration> hit(InetAddress client) {
        return counter.hit(ClientKey.of(client), config.globalLimit(), System.nanoTime());
    }
}
