package dev.latchkey.web.operations;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/**
 * SmallRye JWT brings Quarkus's own authentication along, which refuses nobody here. While a request carries its failure
 * handler, Quarkus builds the table of all routes anew, only to label such a refusal in the metrics.
 */
@ApplicationScoped
class SingleRouteLookup {
    /** Among filters of one priority ours run last, so this comes right after the one that sets the handler. */
    void register(@Observes Filters filters) {
        filters.register(SingleRouteLookup::handle, SecurityHandlerPriorities.AUTHENTICATION);
    }

    private static void handle(RoutingContext request) {
        request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        request.next();
    }
}
