package dev.latchkey.oauth.client;

import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.jwt.consumer.JwtContext;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;

/** {@code private_key_jwt} (RFC 7523): a client proves itself with a JWT that it signed, and that works once. */
@ApplicationScoped
public class ClientAssertions {
    public static final List<String> ALGORITHMS =
            List.of("RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA");

    private static final String TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
    private static final int CLOCK_SKEW_SECONDS = 30;
    private static final int LONGEST_MINUTES = 65;

    private final ClientDirectory directory;
    private final SpentIdRepository spent;
    private final SiteConfig site;

    ClientAssertions(ClientDirectory directory, SpentIdRepository spent, SiteConfig site) {
        this.directory = directory;
        this.spent = spent;
        this.site = site;
    }

    Optional<OAuthClient> clientOf(String type, String assertion, String path) {
        if (!type.equals(TYPE)) {
            throw OAuthException.invalid("client_assertion_type", "must be " + TYPE);
        }
        try {
            JwtContext unchecked = new JwtConsumerBuilder()
                    .setSkipAllValidators()
                    .setSkipSignatureVerification()
                    .build()
                    .process(assertion);
            JwtClaims claims = unchecked.getJwtClaims();
            OAuthClient client = directory
                    .find(String.valueOf(claims.getSubject()).replace('\0', ' '))
                    .orElse(null);
            String keys = client == null ? null : client.settings().jwks();
            if (client == null || keys == null) {
                return Optional.empty();
            }
            verify(unchecked, client.clientId(), keys, path);
            // Twice the skew, as the clock that cleans up is not the one that judged the expiry.
            Instant keptUntil = Instant.ofEpochSecond(claims.getExpirationTime().getValue() + 2 * CLOCK_SKEW_SECONDS);
            return spent.spend(client.id() + " " + claims.getJwtId(), keptUntil)
                    ? Optional.of(client)
                    : Optional.empty();
        } catch (InvalidJwtException | MalformedClaimException e) {
            return Optional.empty();
        }
    }

    private void verify(JwtContext assertion, String clientId, String keySet, String path) throws InvalidJwtException {
        JwksVerificationKeyResolver keys = new JwksVerificationKeyResolver(ClientKeys.read(keySet));
        keys.setDisambiguateWithVerifySignature(true);
        new JwtConsumerBuilder()
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, ALGORITHMS.toArray(String[]::new))
                .setVerificationKeyResolver(keys)
                .setExpectedIssuer(clientId)
                .setExpectedAudience(site.publicUrl(), site.publicUrl() + "/oauth/token", site.publicUrl() + path)
                .setRequireJwtId()
                .setRequireExpirationTime()
                .setMaxFutureValidityInMinutes(LONGEST_MINUTES)
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build()
                .processContext(assertion);
    }
}
