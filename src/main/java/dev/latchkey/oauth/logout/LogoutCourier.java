package dev.latchkey.oauth.logout;

import dev.latchkey.access.token.SignedTokens;
import dev.latchkey.messaging.outbox.Courier;
import dev.latchkey.messaging.outbox.Delivery;
import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.GuardedHttp;
import dev.latchkey.platform.network.GuardedHttp.Answer;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/** OpenID Connect Back-Channel Logout. Each attempt signs a new token, as clients refuse an old or repeated one. */
@ApplicationScoped
class LogoutCourier implements Courier {
    static final String CHANNEL = "logout";
    static final Duration LIFETIME = Duration.ofDays(1);

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration TOKEN_LIFETIME = Duration.ofMinutes(2);
    private static final String EVENTS = "{\"events\": {\"http://schemas.openid.net/event/backchannel-logout\": {}}}";

    private final ClientDirectory clients;
    private final SignedTokens tokens;
    private final GuardedHttp http;
    private final OAuthConfig config;
    private final Json json;

    LogoutCourier(ClientDirectory clients, SignedTokens tokens, GuardedHttp http, OAuthConfig config, Json json) {
        this.clients = clients;
        this.tokens = tokens;
        this.http = http;
        this.config = config;
        this.json = json;
    }

    @Override
    public String channel() {
        return CHANNEL;
    }

    @Override
    public Delivery deliver(String payload) throws InterruptedException {
        Message message = json.read(payload, Message.class);
        OAuthClient client = clients.find(message.client()).orElse(null);
        String uri = client == null ? null : client.settings().backchannelLogoutUri();
        if (client == null || uri == null) {
            // Nobody listens any more.
            return new Delivery.Sent();
        }
        Answer answer = http.post(
                new GuardedHttp.Target(config.guard(), AddressGuard.parse(uri).orElseThrow(), PATIENCE),
                Map.of("Content-Type", "application/x-www-form-urlencoded"),
                "logout_token=" + sign(client, message));
        if (answer instanceof Answer.Status status) {
            return judge(status.code(), "The client " + client.id() + " answered " + status.code());
        }
        return answer instanceof Answer.None none
                ? new Delivery.TryAgain(none.reason())
                : new Delivery.GiveUp(((Answer.Forbidden) answer).reason());
    }

    private String sign(OAuthClient client, Message message) {
        Instant now = Instant.now();
        JwtClaimsBuilder claims = Jwt.claimsJson(EVENTS)
                .audience(client.clientId())
                .subject(message.userId().toString())
                .claim("sid", message.sid().toString())
                .issuedAt(now)
                .expiresAt(now.plus(TOKEN_LIFETIME));
        return tokens.sign(claims, client.settings().idTokenAlgorithm(), "logout+jwt");
    }

    /** A client that understood and refused would only refuse again. */
    private static Delivery judge(int status, String reason) {
        if (status / 100 == 2) {
            return new Delivery.Sent();
        }
        return status >= 500 || status == 429 || status == 408
                ? new Delivery.TryAgain(reason)
                : new Delivery.GiveUp(reason);
    }

    @RegisterForReflection
    record Message(UUID client, UUID userId, UUID sid) {}
}
