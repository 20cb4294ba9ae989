package dev.latchkey.signin.social.provider;

import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.jwt.consumer.JwtContext;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Checks one issuer's ID tokens (OpenID Connect Core, section 3.1.3.7) against the keys that it publishes. */
final class IdTokens {
    /** In the name that Entra gives itself for many tenants, and in that of its keys. A token's {@code tid} fills it. */
    static final String TENANT = "{tenantid}";

    private static final int CLOCK_SKEW_SECONDS = 30;

    private final PublishedKeys published = new PublishedKeys(this::readKeys, InstantSource.system());
    private final ProviderSettings settings;
    private final Documents line;
    private final String keysUrl;
    private final List<String> issuers;

    IdTokens(ProviderSettings settings, Documents line, String keysUrl, List<String> issuers) {
        this.settings = settings;
        this.line = line;
        this.keysUrl = keysUrl;
        this.issuers = issuers;
    }

    /** The token's claims. It must carry exactly the given nonce, or none if none is given. */
    Claims verify(@Nullable String token, @Nullable String nonce) {
        Claims claims = verifyAllButNonce(token);
        if (!Objects.equals(nonce, claims.json().path("nonce").asText(null))) {
            throw settings.name().refusal();
        }
        return claims;
    }

    Claims verifyAllButNonce(@Nullable String token) {
        if (token == null) {
            throw settings.name().refusal();
        }
        Claims claims = new Claims(line.parse(checkedPayload(token)));
        if (!settings.clientIds().contains(claims.client())) {
            throw settings.name().refusal();
        }
        return claims;
    }

    List<JsonWebKey> readKeys() {
        try {
            return new JsonWebKeySet(line.document(keysUrl).toString()).getJsonWebKeys();
        } catch (JoseException | ClassCastException e) {
            throw line.unavailable("no key set at " + keysUrl);
        }
    }

    private String checkedPayload(String token) {
        try {
            JwtContext unchecked = new JwtConsumerBuilder()
                    .setSkipAllValidators()
                    .setSkipSignatureVerification()
                    .build()
                    .process(token);
            String tenant = String.valueOf(unchecked.getJwtClaims().getClaimValue("tid"));
            List<String> expected = issuers.stream()
                    .map(issuer -> issuer.replace(TENANT, tenant))
                    .toList();
            JwksVerificationKeyResolver keys = new JwksVerificationKeyResolver(
                    published
                            .toFind(unchecked
                                    .getJoseObjects()
                                    .get(0)
                                    .getHeaders()
                                    .getObjectHeaderValue("kid"))
                            .stream()
                            .filter(key -> maySignFor(key, tenant, expected))
                            .toList());
            keys.setDisambiguateWithVerifySignature(true);
            new JwtConsumerBuilder()
                    .setJwsAlgorithmConstraints(
                            ConstraintType.PERMIT,
                            "RS256",
                            "RS384",
                            "RS512",
                            "PS256",
                            "PS384",
                            "PS512",
                            "ES256",
                            "ES384",
                            "ES512",
                            "EdDSA")
                    .setVerificationKeyResolver(keys)
                    .setExpectedIssuers(true, expected.toArray(String[]::new))
                    .setExpectedAudience(settings.clientIds().toArray(String[]::new))
                    .setRequireSubject()
                    .setRequireExpirationTime()
                    .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                    .build()
                    .processContext(unchecked);
            return unchecked.getJwtClaims().getRawJson();
        } catch (InvalidJwtException e) {
            throw settings.name().refusal();
        }
    }

    /** Among the keys for many tenants, some belong to one. */
    private boolean maySignFor(JsonWebKey key, String tenant, List<String> expected) {
        return expected.equals(issuers)
                || !(key.getOtherParameterValue("issuer", Object.class) instanceof String owner)
                || expected.contains(owner.replace(TENANT, tenant));
    }
}
