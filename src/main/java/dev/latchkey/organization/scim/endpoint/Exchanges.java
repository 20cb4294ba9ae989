package dev.latchkey.organization.scim.endpoint;

import dev.latchkey.organization.scim.protocol.Discovery;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.token.Directory;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.regex.Pattern;

/** Every route's first step: nothing of a request is read before its token has been. */
@ApplicationScoped
class Exchanges {
    private static final Pattern BEARER = Pattern.compile("^Bearer ", Pattern.CASE_INSENSITIVE);

    private final CurrentVertxRequest current;
    private final ScimTokens tokens;
    private final RequestParser parser;
    private final String base;

    Exchanges(CurrentVertxRequest current, ScimTokens tokens, RequestParser parser, SiteConfig site) {
        this.current = current;
        this.tokens = tokens;
        this.parser = parser;
        this.base = ScimTokens.addressAt(site);
    }

    private Directory authenticate() {
        String header = Objects.requireNonNullElse(request().getHeader(HttpHeaders.AUTHORIZATION), "");
        return tokens.authenticate(BEARER.matcher(header).replaceFirst("").strip());
    }

    Exchange begin(ResourceType type) {
        return new Exchange(authenticate(), type, request(), parser, base);
    }

    Discovery discovery() {
        authenticate();
        return new Discovery(base);
    }

    private HttpServerRequest request() {
        return current.getCurrent().request();
    }
}
