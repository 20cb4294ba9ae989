package dev.latchkey.access.token;

import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.TextFormat;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.PublicKey;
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
    private final Function<String, Optional<SignedClaims>> checkedOnce;

    SignedTokens(SigningKeys keys, SigningKeyRepository repository, SiteConfig site, RememberedTokens remembered) {
        this.keys = keys;
        this.repository = repository;
        this.site = site;
        checkedOnce = remembered.remembering(this::signerOf);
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
    public Optional<SignedClaims> read(String token) {
        return checkedOnce.apply(token);
    }

    /** A token that any key of ours signed, however long ago, unless that key was revoked. */
    public Optional<SignedClaims> readOld(String token) {
        return AccessTokenVerifier.keyIdOf(token)
                .filter(id -> TextFormat.UUID_FORM.matcher(id).matches())
                .flatMap(id -> repository.unlessRevoked(UUID.fromString(id)))
                .flatMap(key -> verify(token, key))
                .map(claims -> new SignedClaims(claims.getClaimsMap()));
    }

    /** The parameters of each published key (RFC 7517), of every algorithm. */
    public List<Map<String, Object>> publicKeys() {
        return Stream.of(SigningAlgorithm.values())
                .flatMap(algorithm -> keys.published(algorithm).stream().map(key -> parametersOf(key, algorithm)))
                .toList();
    }

    private Optional<SigningKey> signerOf(String token) {
        return AccessTokenVerifier.keyIdOf(token)
                .flatMap(keys::find)
                .filter(key -> verify(token, key.publicKey()).isPresent());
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
}
