package dev.latchkey.oauth.authorize;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.RedirectUris;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where and how a client is answered. It exists only once the client and its {@code redirect_uri} are known good. */
@RegisterForReflection
public record ReturnAddress(
        String redirectUri, boolean isFormPost, @Nullable String state) {

    /** A refusal here must be shown to the person, and never sent on (RFC 6749, section 4.1.2.1). */
    static ReturnAddress of(OAuthClient client, Parameters request) {
        String redirectUri = request.require("redirect_uri");
        if (!RedirectUris.include(client.settings().redirectUris(), redirectUri)) {
            throw OAuthException.invalid("redirect_uri", "is not one of the client's redirect_uris");
        }
        List<String> states = request.all("state");
        return new ReturnAddress(
                redirectUri,
                request.all("response_mode").equals(List.of("form_post")),
                states.size() == 1 ? states.get(0) : null);
    }

    Step.Answer with(String issuer, Map<String, String> result, boolean mayRedirect) {
        Map<String, String> fields = new LinkedHashMap<>(new TreeMap<>(result));
        if (state != null) {
            fields.put("state", state);
        }
        fields.put("iss", issuer);
        return new Step.Answer(this, fields, mayRedirect);
    }
}
