package dev.latchkey.oauth.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.platform.settings.SettingParsers;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which client is calling (RFC 6749, section 2.3). Only failures are counted, since one back end speaks for
 * all its users from one address.
 */
@ApplicationScoped
public class ClientAuthentication {
    public static final List<String> METHODS =
            List.of("client_secret_basic", "client_secret_post", "private_key_jwt", "none");

    private static final String BASIC = "Basic ";

    private final ClientDirectory directory;
    private final ClientAssertions assertions;
    private final Throttle throttle;

    ClientAuthentication(ClientDirectory directory, ClientAssertions assertions, Throttle throttle) {
        this.directory = directory;
        this.assertions = assertions;
        this.throttle = throttle;
    }

    public OAuthClient authenticate(RoutingContext request, Parameters form) {
        Optional<Pair> basic = basicOf(request.request().getHeader("Authorization"));
        Optional<String> secret = form.find("client_secret");
        Optional<String> assertion = form.find("client_assertion");
        if (Stream.of(basic, secret, assertion).filter(Optional::isPresent).count() > 1) {
            throw new OAuthException(OAuthError.INVALID_REQUEST, "The client must authenticate in one way only.");
        }
        Optional<String> named = form.find("client_id");
        Optional<OAuthClient> client;
        if (assertion.isPresent()) {
            client = assertions.clientOf(
                    form.require("client_assertion_type"), assertion.get(), request.normalizedPath());
        } else if (basic.isPresent()) {
            // The standard has both halves form-encoded first, and many clients do not.
            String given = basic.get().secret();
            client = withSecret(unescaped(basic.get().id()), List.of(unescaped(given), given));
        } else {
            client = named.flatMap(id -> withSecret(id, List.of(secret.orElse(""))));
        }
        return client.filter(found -> named.orElse(found.clientId()).equals(found.clientId()))
                .orElseThrow(this::refusal);
    }

    /** A public client gives no secret, or an empty one. */
    private Optional<OAuthClient> withSecret(String clientId, List<String> spellings) {
        return directory
                .find(clientId)
                .filter(client -> spellings.stream()
                        .anyMatch(secret -> client.isPublic()
                                ? secret.isEmpty()
                                : client.secrets().include(secret)));
    }

    private Optional<Pair> basicOf(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return Optional.empty();
        }
        try {
            String[] halves = new String(
                            Base64.getDecoder()
                                    .decode(header.substring(BASIC.length()).strip()),
                            UTF_8)
                    .split(":", 2);
            return Optional.of(new Pair(halves[0], halves.length == 2 ? halves[1] : ""));
        } catch (IllegalArgumentException notBase64) {
            throw refusal();
        }
    }

    private static String unescaped(String text) {
        return SettingParsers.unescaped(text.replace('+', ' ')).replace('\0', ' ');
    }

    private OAuthException refusal() {
        throttle.route("failed client authentication");
        return new OAuthException(OAuthError.INVALID_CLIENT);
    }

    private record Pair(String id, String secret) {}
}
