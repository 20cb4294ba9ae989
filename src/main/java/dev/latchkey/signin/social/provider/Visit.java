package dev.latchkey.signin.social.provider;

import dev.latchkey.platform.crypto.Digests;
import java.util.Base64;
import java.util.Map;

/** One trip of a browser to a provider, with the secrets that tie the answer to it. */
public record Visit(String callbackUrl, String state, String nonce, String codeVerifier) {
    /** The parameters that every provider takes. */
    Url authorization(String endpoint, String clientId, String scope) {
        return new Url(endpoint)
                .with("response_type", "code")
                .with("client_id", clientId)
                .with("redirect_uri", callbackUrl)
                .with("scope", scope)
                .with("state", state);
    }

    Url withPkce(Url authorization) {
        return authorization.with("code_challenge", challengeOf(codeVerifier)).with("code_challenge_method", "S256");
    }

    Url openIdAuthorization(String endpoint, String clientId) {
        return withPkce(authorization(endpoint, clientId, "openid email profile"))
                .with("nonce", nonce);
    }

    Map<String, String> grant(String code) {
        return Map.of("code", code, "redirect_uri", callbackUrl);
    }

    Map<String, String> grantWithPkce(String code) {
        return Map.of("code", code, "redirect_uri", callbackUrl, "code_verifier", codeVerifier);
    }

    /** PKCE's S256 (RFC 7636, section 4.2). */
    public static String challengeOf(String verifier) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Digests.sha256(verifier));
    }
}
