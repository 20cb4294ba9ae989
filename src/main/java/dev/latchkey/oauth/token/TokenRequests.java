package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.ClientAuthentication;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Hands a token request to the flow of its grant type, and counts how it went. */
@ApplicationScoped
class TokenRequests {
    private final ClientAuthentication clients;
    private final Map<GrantType, GrantFlow> flows;
    private final MeterRegistry metrics;

    TokenRequests(ClientAuthentication clients, @All List<GrantFlow> flows, MeterRegistry metrics) {
        this.clients = clients;
        this.flows = flows.stream().collect(Collectors.toMap(GrantFlow::type, Function.identity()));
        this.metrics = metrics;
    }

    IssuedTokens answer(RoutingContext request, Parameters form) {
        GrantType type = GrantType.withId(form.require("grant_type"))
                .orElseThrow(() -> new OAuthException(OAuthError.UNSUPPORTED_GRANT_TYPE));
        try {
            OAuthClient client = clients.authenticate(request, form);
            client.require(type);
            IssuedTokens tokens = Objects.requireNonNull(flows.get(type)).run(client, form);
            count(type, "issued");
            return tokens;
        } catch (OAuthException refusal) {
            count(type, refusal.error().code());
            throw refusal;
        }
    }

    private void count(GrantType type, String outcome) {
        metrics.counter("latchkey.oauth.token.requests", "grant_type", type.shortName(), "outcome", outcome)
                .increment();
    }
}
