package dev.latchkey.oauth.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Uris;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.GuardedHttp;
import dev.latchkey.platform.network.GuardedHttp.Answer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

/** Client ID metadata documents: a client whose id is an https address describes itself there. A copy is stored. */
@ApplicationScoped
class ClientDocuments {
    private static final Duration FRESH = Duration.ofMinutes(10);
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int MAX_BYTES = 16 * 1024;

    /** With a path, and no dot segment in it. */
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?!.*/(\\.|%2e){1,2}(/|\\?|$))https://[^/?]+/[^?].{0,500}");

    private final OAuthConfig config;
    private final GuardedHttp http;
    private final ClientMetadata metadata;
    private final ClientStore store;
    private final ClientRepository clients;
    private final Throttle throttle;

    ClientDocuments(
            OAuthConfig config,
            GuardedHttp http,
            ClientMetadata metadata,
            ClientStore store,
            ClientRepository clients,
            Throttle throttle) {
        this.config = config;
        this.http = http;
        this.metadata = metadata;
        this.store = store;
        this.clients = clients;
        this.throttle = throttle;
    }

    boolean isAddressOfOne(String clientId) {
        return config.allowsDynamicClients() && clientId.startsWith("https://");
    }

    /** While the document's host is down the copy serves on, as a client that hears {@code invalid_client} starts over. */
    OAuthClient resolve(String url, Optional<OAuthClient> copy) {
        if (copy.filter(client -> !client.settings().isEnabled()
                        || client.updatedAt().plus(FRESH).isAfter(Instant.now()))
                .isPresent()) {
            return copy.get();
        }
        if (Uris.absolute(url).isEmpty() || !ADDRESS.matcher(url).matches()) {
            throw refusal("its address needs a path, and no user, fragment or dot segment.");
        }
        if (copy.isEmpty()) {
            throttle.route("new client metadata");
        } else {
            throttle.generously("known client metadata");
        }
        try {
            OAuthClient client = store.put(url, ClientSource.DOCUMENT, settingsAt(url), null);
            clients.touch(client.id());
            return client;
        } catch (ApiException hostIsDown) {
            OAuthClient known = copy.orElseThrow(() -> hostIsDown);
            clients.touch(known.id());
            return known;
        } catch (OAuthException problem) {
            throw refusal(problem.description());
        }
    }

    private ClientSettings settingsAt(String url) {
        ObjectNode document = fetch(url);
        if (!url.equals(document.path("client_id").textValue())) {
            throw ClientMetadata.refusal("its client_id is not its address.");
        }
        String named = document.path("token_endpoint_auth_method").asText("none");
        if (document.has("client_secret") || named.startsWith("client_secret")) {
            throw ClientMetadata.refusal("it must not have or ask for a secret.");
        }
        if (named.equals("private_key_jwt") && !document.has("jwks") && document.has("jwks_uri")) {
            document.set("jwks", fetch(document.path("jwks_uri").asText()));
        }
        // Some name private_key_jwt, offer none as well, and then use either. A public client with keys allows both.
        boolean offersNone = document.path("token_endpoint_auth_methods_supported")
                .valueStream()
                .anyMatch(method -> method.asText().equals("none"));
        return metadata.settingsOf(document, offersNone ? "none" : named, true);
    }

    private ObjectNode fetch(String url) {
        AddressGuard.Endpoint endpoint = AddressGuard.parse(url)
                .filter(AddressGuard.Endpoint::isSecure)
                .orElseThrow(() -> ClientMetadata.refusal("only https addresses are fetched."));
        Answer answer = get(endpoint);
        if (answer instanceof Answer.Forbidden forbidden) {
            throw ClientMetadata.refusal(forbidden.reason() + ".");
        }
        if (!(answer instanceof Answer.Status status) || status.code() >= 500 || status.code() == 429) {
            throw new ApiException(ErrorCode.UNAVAILABLE, "The client's metadata document cannot be fetched.");
        }
        if (status.code() != 200) {
            throw ClientMetadata.refusal("its address answered " + status.code() + ".");
        }
        return metadata.parse(status.body().getBytes(UTF_8));
    }

    private Answer get(AddressGuard.Endpoint endpoint) {
        try {
            return http.getJson(new GuardedHttp.Target(config.guard(), endpoint, PATIENCE), MAX_BYTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Answer.None("The service stopped");
        }
    }

    private static OAuthException refusal(String why) {
        return new OAuthException(OAuthError.INVALID_CLIENT, "The client's metadata document cannot be used: " + why);
    }
}
