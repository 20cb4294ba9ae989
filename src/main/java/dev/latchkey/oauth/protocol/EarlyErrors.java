package dev.latchkey.oauth.protocol;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.http.Cors;
import dev.latchkey.platform.http.ErrorDialect;
import dev.latchkey.platform.http.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.MediaType;

/** All that a filter refuses on these routes is malformed, which OAuth has one word for. */
@ApplicationScoped
class EarlyErrors implements ErrorDialect {
    private final Json json;

    EarlyErrors(Json json) {
        this.json = json;
    }

    @Override
    public boolean covers(String path) {
        return Cors.isForOAuthClients(path);
    }

    @Override
    public String mediaType() {
        return MediaType.APPLICATION_JSON;
    }

    @Override
    public int status(ApiException refusal) {
        return OAuthError.INVALID_REQUEST.status();
    }

    @Override
    public String write(ApiException refusal) {
        return json.write(StandardErrors.Body.of(new OAuthException(OAuthError.INVALID_REQUEST, refusal.reason())));
    }
}
