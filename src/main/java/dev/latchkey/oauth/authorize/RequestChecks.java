package dev.latchkey.oauth.authorize;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.token.IdTokens;
import dev.latchkey.oauth.token.Pkce;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The checks of an authorization request whose refusals go back to the client. Unknown parameters are passed over. */
@ApplicationScoped
class RequestChecks {
    private final IdTokens idTokens;

    RequestChecks(IdTokens idTokens) {
        this.idTokens = idTokens;
    }

    AuthorizationRequest check(OAuthClient client, ReturnAddress returnAddress, Parameters request) {
        refuseRequestObjects(request);
        checkResponse(request);
        client.require(GrantType.AUTHORIZATION_CODE);
        return new AuthorizationRequest(
                client.allowed().askedIn(request),
                Demands.of(request, hintedUser(client, request)),
                returnAddress,
                Pkce.challengeIn(request, client),
                request.find("nonce").orElse(null),
                null);
    }

    /** To pass one over would be to answer another request than the client made. */
    private static void refuseRequestObjects(Parameters request) {
        if (request.find("request").isPresent()) {
            throw new OAuthException(OAuthError.REQUEST_NOT_SUPPORTED);
        }
        if (request.find("request_uri").isPresent()) {
            throw new OAuthException(OAuthError.REQUEST_URI_NOT_SUPPORTED);
        }
    }

    private static void checkResponse(Parameters request) {
        if (!request.require("response_type").equals("code")) {
            throw new OAuthException(OAuthError.UNSUPPORTED_RESPONSE_TYPE);
        }
        if (!request.find("response_mode").orElse("query").matches("query|form_post")) {
            throw OAuthException.invalid("response_mode", "must be query or form_post");
        }
        if (request.all("state").size() > 1) {
            throw OAuthException.invalid("state", "is repeated");
        }
    }

    private @Nullable UUID hintedUser(OAuthClient client, Parameters request) {
        return request.find("id_token_hint")
                .map(text -> idTokens.hint(text)
                        .filter(hint -> hint.clientId().equals(client.clientId()))
                        .orElseThrow(() -> OAuthException.invalid("id_token_hint", "is not an ID token of this client"))
                        .userId())
                .orElse(null);
    }
}
