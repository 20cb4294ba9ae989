package dev.latchkey.access.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.platform.crypto.StoredSecrets;
import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.text.ParseException;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Reads and forges tokens with Nimbus, which shares no code with the library that signs them. */
class AccessTokenIT {
    private final Service service = Service.shared();
    private final Login login = Person.verified(service);
    private final SignedJWT token = SignedJWT.parse(login.accessToken());

    AccessTokenIT() throws ParseException {}

    @Test
    void verifiesFromTheJwksAndHasTheDocumentedClaims() throws Exception {
        assertThat(token.getHeader().getAlgorithm()).isEqualTo(JWSAlgorithm.ES256);
        assertThat(publishedKey().isPrivate()).isFalse();
        assertThat(token.verify(new ECDSAVerifier(publishedKey()))).isTrue();

        JWTClaimsSet claims = token.getJWTClaimsSet();
        assertThat(claims.getClaims())
                .containsOnlyKeys(
                        "iss", "aud", "sub", "sid", "email", "groups", "permissions", "amr", "iat", "exp", "jti")
                .containsEntry("iss", service.api().baseUrl())
                .containsEntry("aud", List.of("latchkey"))
                .containsEntry("sub", login.userId())
                .containsEntry("sid", login.sessionId())
                .containsEntry("email", login.email())
                .containsEntry("groups", List.of("user"));
        assertThat(claims.getExpirationTime().getTime() - claims.getIssueTime().getTime())
                .isEqualTo(900_000);
    }

    @Test
    void ourOwnKeyDoesNotSaveWrongClaims() throws Exception {
        me(signedByUs(claims())).expect(200);

        me(signedByUs(claims().issuer("https://elsewhere.example"))).expectError(401, "UNAUTHORIZED");
        me(signedByUs(claims().audience("another-service"))).expectError(401, "UNAUTHORIZED");
        me(signedByUs(claims().expirationTime(null))).expectError(401, "UNAUTHORIZED");
        me(signedByUs(claims().claim("sid", null))).expectError(401, "UNAUTHORIZED");
        me(signedByUs(claims().claim("sid", UUID.randomUUID().toString()))).expectError(401, "UNAUTHORIZED");
        me(expired()).expectError(401, "TOKEN_EXPIRED");
    }

    @Test
    void unsignedAndOtherwiseSignedTokensAreRefused() throws Exception {
        String unsigned = login.accessToken().substring(0, login.accessToken().lastIndexOf('.') + 1);
        List<String> forged = List.of(
                new PlainJWT(token.getJWTClaimsSet()).serialize(),
                unsigned,
                unsigned + "A".repeat(86),
                sign(
                        claims(),
                        JWSAlgorithm.HS256,
                        new MACSigner(publishedKey().toECPublicKey().getEncoded())),
                sign(claims(), JWSAlgorithm.ES256, new ECDSASigner(new ECKeyGenerator(Curve.P_256).generate())),
                login.refreshToken(),
                "a.b.c.d.e",
                "");

        forged.forEach(text -> me(text).expectError(401, "UNAUTHORIZED"));
    }

    @Test
    void aSignatureWithStrayCharactersIsRefused() {
        String text = login.accessToken();
        me(text).expect(200);

        for (String stray : List.of("!", "==", "=AAAA")) {
            me(text + stray).expectError(401, "UNAUTHORIZED");
        }
        me(new StringBuilder(text).insert(text.length() - 5, '$').toString()).expectError(401, "UNAUTHORIZED");
    }

    @Test
    void aRememberedTokenStillExpires() throws Exception {
        String brief =
                signedByUs(claims().expirationTime(Date.from(Instant.now().plusSeconds(3))));
        me(brief).expect(200);

        Eventually.holds(() -> me(brief).expectError(401, "TOKEN_EXPIRED"));
    }

    @Test
    void aRememberedTokenVouchesForNoOtherClaimsAndNotForItsSession() {
        Login other = Person.verified(service);
        login.me().expect(200);
        other.me().expect(200);
        String[] parts = login.accessToken().split("\\.");

        me(parts[0] + "." + other.accessToken().split("\\.")[1] + "." + parts[2])
                .expectError(401, "UNAUTHORIZED");

        service.database().execute("DELETE FROM auth.sessions WHERE id = ?::uuid", login.sessionId());
        login.me().expectError(401, "UNAUTHORIZED");
    }

    @Test
    void anExpiredTokenLeftOnARequestDoesNotBlockAPublicRoute() throws Exception {
        Api stale = service.api().bearer(expired());

        stale.post("/v1/auth/refresh", Map.of("refresh_token", login.refreshToken()))
                .expect(200);
        stale.post("/v1/auth/signin", Map.of("email", login.email(), "password", Person.PASSWORD))
                .expect(200);
        stale.get("/health").expect(200);
    }

    @Test
    void theSchemeIsNeededInAnyLetterCase() {
        service.api()
                .header("Authorization", "bearer " + login.accessToken())
                .get("/v1/users/me")
                .expect(200);
        service.api()
                .header("Authorization", login.accessToken())
                .get("/v1/users/me")
                .expectError(401, "UNAUTHORIZED");
        assertThat(service.api()
                        .get("/v1/users/me")
                        .expectError(401, "UNAUTHORIZED")
                        .header("WWW-Authenticate"))
                .isEqualTo("Bearer");
    }

    private Reply me(String accessToken) {
        return service.api().bearer(accessToken).get("/v1/users/me");
    }

    private ECKey publishedKey() throws ParseException {
        return JWKSet.parse(
                        service.api().get("/.well-known/jwks.json").expect(200).body())
                .getKeyByKeyId(token.getHeader().getKeyID())
                .toECKey();
    }

    private JWTClaimsSet.Builder claims() throws ParseException {
        return new JWTClaimsSet.Builder(token.getJWTClaimsSet());
    }

    private String expired() throws Exception {
        return signedByUs(claims().expirationTime(Date.from(Instant.now().minusSeconds(5))));
    }

    private String signedByUs(JWTClaimsSet.Builder claims) throws Exception {
        byte[] encoded = StoredSecrets.open(
                service.database(),
                "signing key",
                "SELECT encode(sealed_private_key, 'hex') FROM auth.signing_keys WHERE id = ?",
                token.getHeader().getKeyID());
        PrivateKey key = KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(encoded));
        return sign(claims, JWSAlgorithm.ES256, new ECDSASigner(key, Curve.P_256));
    }

    private String sign(JWTClaimsSet.Builder claims, JWSAlgorithm algorithm, JWSSigner signer) throws JOSEException {
        SignedJWT forged = new SignedJWT(
                new JWSHeader.Builder(algorithm)
                        .keyID(token.getHeader().getKeyID())
                        .build(),
                claims.build());
        forged.sign(signer);
        return forged.serialize();
    }
}
