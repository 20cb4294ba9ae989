package dev.latchkey.signin.social;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.support.Person;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Signs the ID tokens of the fake providers. */
public final class FakeIssuer {
    private static final Map<String, String> ISSUERS = Map.of(
            "google",
            "https://accounts.google.com",
            "apple",
            "https://appleid.apple.com",
            "facebook",
            "https://www.facebook.com");

    private final List<RSAKey> keys = new CopyOnWriteArrayList<>(List.of(newKey("first")));
    private final KeyPair edwards = newEdwardsKey();

    public static RSAKey newKey(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    static JWTClaimsSet.Builder claims(String provider, Persona who) {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUERS.get(provider))
                .audience(provider + "-web")
                .subject(who.subject())
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("email", who.email())
                .claim("email_verified", who.isVerified());
    }

    public static String sign(JWTClaimsSet.Builder claims, RSAKey key) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    claims.build());
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    String sign(JWTClaimsSet.Builder claims) {
        return sign(claims, keys.get(0));
    }

    RSAKey publishNewKey() {
        RSAKey key = newKey(Person.uniqueName());
        keys.add(key);
        return key;
    }

    /** Nimbus would need another library for this. */
    String signWithEdDsa(JWTClaimsSet.Builder claims) throws GeneralSecurityException {
        String signed = new JWSHeader.Builder(JWSAlgorithm.EdDSA)
                        .keyID("edwards")
                        .build()
                        .toBase64URL() + "." + claims.build().toPayload().toBase64URL();
        Signature signature = Signature.getInstance("Ed25519");
        signature.initSign(edwards.getPrivate());
        signature.update(signed.getBytes(StandardCharsets.UTF_8));
        return signed + "." + Base64URL.encode(signature.sign());
    }

    private static KeyPair newEdwardsKey() {
        try {
            return KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    Map<String, Object> keySet() {
        byte[] encoded = edwards.getPublic().getEncoded();
        List<JWK> all = new ArrayList<>(keys);
        all.add(new OctetKeyPair.Builder(
                        Curve.Ed25519,
                        Base64URL.encode(Arrays.copyOfRange(encoded, encoded.length - 32, encoded.length)))
                .keyID("edwards")
                .build());
        return new JWKSet(all).toJSONObject();
    }
}
