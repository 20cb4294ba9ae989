package dev.latchkey.oauth.client;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.text.TextFormat;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/**
 * Reads what a client says of itself (RFC 7591, section 2). What we do not know is passed over, and so is what only an
 * admin may choose: being first-party, scopes, resources, and tokens with no user behind them.
 */
@ApplicationScoped
class ClientMetadata {
    private static final List<String> SAME_NAME = List.of(
            "redirect_uris",
            "post_logout_redirect_uris",
            "backchannel_logout_uri",
            "id_token_signed_response_alg",
            "jwks");

    private final RequestParser parser;
    private final ClientRules rules;
    private final OAuthConfig config;

    ClientMetadata(RequestParser parser, ClientRules rules, OAuthConfig config) {
        this.config = config;
        this.parser = parser;
        this.rules = rules;
    }

    ObjectNode parse(byte[] json) {
        try {
            if (parser.readTree(json) instanceof ObjectNode object) {
                return object;
            }
            throw refusal("The metadata must be a JSON object.");
        } catch (ApiException notJson) {
            throw refusal(String.valueOf(notJson.getMessage()));
        }
    }

    ClientSettings settingsOf(ObjectNode metadata, String method, boolean isEnabled) {
        if (!ClientAuthentication.METHODS.contains(method)) {
            throw refusal("token_endpoint_auth_method must be one of " + ClientAuthentication.METHODS + ".");
        }
        if (method.equals("private_key_jwt") && !metadata.hasNonNull("jwks")) {
            throw refusal("private_key_jwt needs jwks.");
        }
        ObjectNode fields = metadata.deepCopy().retain(SAME_NAME);
        if (method.startsWith("client_secret")) {
            fields.remove("jwks");
        }
        fields.put("type", method.equals("none") ? "public" : "confidential").put("enabled", isEnabled);
        // A direction override would let the name rearrange the consent page's own words.
        String name = metadata.path("client_name").asText("").replaceAll("[\\u202A-\\u202E\\u2066-\\u2069]", "");
        fields.put("name", TextFormat.NAME.clean(name).orElse("Unnamed app"));
        config.dynamicAccess().scopes().forEach(fields.putArray("scopes")::add);
        config.dynamicAccess().resources().forEach(fields.putArray("resources")::add);
        if (metadata.hasNonNull("grant_types")) {
            grantTypesOf(metadata).forEach(fields.putArray("grant_types")::add);
        }
        return checked(fields);
    }

    static OAuthException refusal(String description) {
        return new OAuthException(OAuthError.INVALID_CLIENT_METADATA, description);
    }

    private ClientSettings checked(ObjectNode fields) {
        try {
            ClientSettings settings = rules.apply(parser.bind(fields, ClientFields.class), ClientSettings.DEFAULTS);
            if (settings.redirectUris().stream()
                    .anyMatch(uri -> uri.matches("(?i)http:.*") && !RedirectUris.isLoopback(uri))) {
                throw ApiException.invalid("redirect_uris", "may use http:// only on localhost, 127.0.0.1 or [::1]");
            }
            return settings;
        } catch (ApiException problem) {
            String description = String.valueOf(problem.getMessage());
            throw description.startsWith("redirect_uris")
                    ? new OAuthException(OAuthError.INVALID_REDIRECT_URI, description)
                    : refusal(description);
        }
    }

    private static List<String> grantTypesOf(ObjectNode metadata) {
        List<String> open = metadata.path("grant_types")
                .valueStream()
                .flatMap(type -> GrantType.withId(type.asText()).stream())
                .filter(type -> type != GrantType.CLIENT_CREDENTIALS)
                .map(GrantType::id)
                .toList();
        if (!open.contains(GrantType.AUTHORIZATION_CODE.id()) && !open.contains(GrantType.DEVICE_CODE.id())) {
            throw refusal("grant_types must list authorization_code or the device grant.");
        }
        return open;
    }
}
