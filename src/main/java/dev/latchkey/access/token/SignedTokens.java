package dev.latchkey.access.token;

import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.TextFormat;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.PublicKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.lang.JoseException;

/** Signs and checks the JWTs that are meant for OAuth clients. What a token is good for is its reader's question. */
@ApplicationScoped
public class SignedTokens {
    private final SigningKeys keys;
    private final SigningKeyRepository repository;
    private final SiteConfig site;

    SignedTokens(SigningKeys keys, SigningKeyRepository repository, SiteConfig site) {
        this.keys = keys;
        this.repository = repository;
        this.site = site;
    }

    /** Call it outside a transaction, as it may have to make the first key. */
    public String sign(JwtClaimsBuilder claims, SigningAlgorithm algorithm, String type) {
        SigningKey key = keys.signer(algorithm);
        return claims.issuer(site.publicUrl())
                .jws()
                .algorithm(SignatureAlgorithm.valueOf(algorithm.name()))
                .keyId(key.id())
                .header("typ", type)
                .sign(key.privateKey());
    }

    /** A token that a published key of access tokens signed. It may have expired. */
    public Optional<Signed> read(String token) {
        return read(token, id -> keys.find(id).map(SigningKey::publicKey));
    }

    /** A token that any key of ours signed, however long ago, unless that key was revoked. */
    public Optional<Signed> readOld(String token) {
        return read(
                token,
                id -> TextFormat.UUID_FORM.matcher(id).matches()
                        ? repository.unlessRevoked(UUID.fromString(id))
                        : Optional.empty());
    }

    public boolean isPublished(String keyId) {
        return keys.find(keyId).isPresent();
    }

    /** The parameters of each published key (RFC 7517), of every algorithm. */
    public List<Map<String, Object>> publicKeys() {
        return Stream.of(SigningAlgorithm.values())
                .flatMap(algorithm -> keys.published(algorithm).stream().map(key -> parametersOf(key, algorithm)))
                .toList();
    }

    private Optional<Signed> read(String token, Function<String, Optional<PublicKey>> keyById) {
        return AccessTokenVerifier.keyIdOf(token)
                .flatMap(id ->
                        keyById.apply(id).flatMap(key -> verify(token, key)).map(claims -> new Signed(id, claims)));
    }

    private Optional<JwtClaims> verify(String token, PublicKey key) {
        try {
            return Optional.of(new JwtConsumerBuilder()
                            .setJwsAlgorithmConstraints(ConstraintType.PERMIT, "ES256", "RS256")
                            .setVerificationKey(key)
                            .setSkipAllValidators()
                            .build()
                            .processToClaims(token))
                    .filter(claims -> site.publicUrl().equals(claims.getClaimValue("iss")));
        } catch (InvalidJwtException forged) {
            return Optional.empty();
        }
    }

    private static Map<String, Object> parametersOf(SigningKey key, SigningAlgorithm algorithm) {
        try {
            JsonWebKey jwk = JsonWebKey.Factory.newJwk(key.publicKey());
            jwk.setKeyId(key.id());
            jwk.setUse("sig");
            jwk.setAlgorithm(algorithm.name());
            return jwk.toParams(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    public record Signed(String keyId, JwtClaims claims) {
        public boolean has(String claim) {
            return claims.hasClaim(claim);
        }

        public String text(String claim) {
            return String.valueOf(claims.getClaimValue(claim));
        }

        /** A single value counts as a list of one, as in {@code aud}. */
        public List<String> texts(String claim) {
            return claims.getClaimValue(claim) instanceof List<?> values
                    ? values.stream().map(String::valueOf).toList()
                    : List.of(text(claim));
        }

        public Instant time(String claim) {
            return Instant.ofEpochSecond(Long.parseLong(text(claim)));
        }
    }
}
