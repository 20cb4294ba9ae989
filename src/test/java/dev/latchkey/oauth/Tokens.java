package dev.latchkey.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import java.io.IOException;
import java.text.ParseException;

/** A successful reply of the token endpoint. */
public record Tokens(App app, Reply reply) {
    public Tokens {
        reply.expect(200);
    }

    public String access() {
        return reply.text("access_token");
    }

    public String refreshToken() {
        return reply.text("refresh_token");
    }

    public String id() {
        return reply.text("id_token");
    }

    public JsonNode idClaims() {
        return verified(app.api(), id());
    }

    public JsonNode accessClaims() {
        return verified(app.api(), access());
    }

    public Reply userinfo() {
        return app.api().bearer(access()).get("/oauth/userinfo");
    }

    public Tokens refresh(String... form) {
        return new Tokens(app, app.refresh(refreshToken(), form));
    }

    public void expectEnded() {
        Forms.expectRefusal(userinfo(), 401, "invalid_token");
        Forms.expectRefusal(app.refresh(refreshToken()), 400, "invalid_grant");
    }

    /** A JWT's claims, once another library has checked it against the published keys. */
    public static JsonNode verified(Api api, String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            JWK key = JWKSet.parse(api.get("/oauth/jwks").body())
                    .getKeyByKeyId(jwt.getHeader().getKeyID());
            assertThat(jwt.verify(new DefaultJWSVerifierFactory()
                            .createJWSVerifier(jwt.getHeader(), ((AsymmetricJWK) key).toPublicKey())))
                    .isTrue();
            return Api.JSON.readTree(jwt.getPayload().toString());
        } catch (ParseException | JOSEException | IOException e) {
            throw new AssertionError(e);
        }
    }

    public static String header(String token, String name) {
        try {
            return String.valueOf(
                    SignedJWT.parse(token).getHeader().toJSONObject().get(name));
        } catch (ParseException e) {
            throw new AssertionError(e);
        }
    }
}
