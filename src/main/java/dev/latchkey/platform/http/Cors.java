package dev.latchkey.platform.http;

import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets the pages of allowed origins read replies. Other origins get no such headers and are left to the browser.
 * Quarkus's filter does not do the job: it answers any request from an unlisted origin with a bare 403, on every path,
 * and that includes Apple's cross-site form post and our own forms, whose origin is {@code null}.
 */
@ApplicationScoped
public class Cors {
    private static final String OWN_HEADERS =
            "Authorization, Content-Type, X-Auth-Mode, X-Confirm-Password, X-Request-Id";
    private static final String ASKED_HEADERS = "Access-Control-Request-Headers";
    private static final Pattern HEADER_NAMES = Pattern.compile("[\\w!#$%&'*+.^`|~, -]+");
    private static final Pattern FOR_OAUTH_CLIENTS = Pattern.compile(
            "/oauth/(token|userinfo|introspect|revoke|register|device_authorization|jwks)/?|/\\.well-known/(openid-configuration|oauth-authorization-server).*");

    private final Set<String> allowed;

    Cors(ServerConfig server, SiteConfig site) {
        allowed = new HashSet<>(server.corsOrigins());
        allowed.add(SettingParsers.origin(site.publicUrl()));
        site.frontendOrigin().ifPresent(allowed::add);
    }

    public boolean allows(@Nullable String origin) {
        return origin != null && allowed.contains(origin.toLowerCase(Locale.ROOT));
    }

    /** The routes that OAuth clients call. They read no cookie, so a page of any origin may call them too. */
    public static boolean isForOAuthClients(String path) {
        return !path.startsWith("/v1/") && FOR_OAUTH_CLIENTS.matcher(path).matches();
    }

    void register(@Observes Filters filters) {
        filters.register(this::handle, FilterOrder.CORS);
    }

    private void handle(RoutingContext request) {
        String origin = request.request().getHeader("Origin");
        HttpServerResponse response = request.response().putHeader("Vary", "Origin");
        boolean isOpenToAll = isForOAuthClients(String.valueOf(request.request().path()));
        if (isOpenToAll) {
            response.putHeader("Access-Control-Allow-Origin", "*")
                    .putHeader("Access-Control-Expose-Headers", "Retry-After, WWW-Authenticate, X-Request-Id");
        } else if (allows(origin)) {
            response.putHeader("Access-Control-Allow-Origin", origin)
                    .putHeader("Access-Control-Allow-Credentials", "true")
                    .putHeader("Access-Control-Expose-Headers", "Retry-After, X-Request-Id");
        }
        boolean isPreflight = HttpMethod.OPTIONS.equals(request.request().method())
                && request.request().headers().contains("Access-Control-Request-Method");
        if (!isPreflight) {
            request.next();
            return;
        }
        if (isOpenToAll || allows(origin)) {
            response.putHeader("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                    .putHeader(
                            "Access-Control-Allow-Headers",
                            allowedHeaders(request.request().getHeader(ASKED_HEADERS)))
                    .putHeader("Access-Control-Max-Age", "7200");
        }
        response.putHeader("Vary", "Origin, " + ASKED_HEADERS)
                .setStatusCode(204)
                .end();
    }

    /** The origin is what is trusted. Tracing libraries add headers of their own, and a wildcard is void with cookies. */
    private static String allowedHeaders(@Nullable String asked) {
        return asked != null && HEADER_NAMES.matcher(asked).matches() ? OWN_HEADERS + ", " + asked : OWN_HEADERS;
    }
}
