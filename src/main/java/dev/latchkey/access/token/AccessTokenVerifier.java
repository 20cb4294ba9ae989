package dev.latchkey.access.token;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SiteConfig;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwx.JsonWebStructure;
import org.jose4j.lang.JoseException;

/** Checks access tokens. A signature costs more than the rest of a request, so those that passed are remembered. */
@ApplicationScoped
public class AccessTokenVerifier {
    private static final int REMEMBERED = 10_000;

    private final Cache<ByteBuffer, VerifiedToken> verified = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .executor(Runnable::run)
            .build();

    private final JWTParser parser;
    private final SigningKeys keys;
    private final TokenConfig config;
    private final SiteConfig site;

    AccessTokenVerifier(JWTParser parser, SigningKeys keys, TokenConfig config, SiteConfig site) {
        this.parser = parser;
        this.keys = keys;
        this.config = config;
        this.site = site;
    }

    /** Throws {@code TOKEN_EXPIRED} for one of our tokens that has run out, and {@code UNAUTHORIZED} for any other. */
    public VerifiedToken verify(String token) {
        ByteBuffer digest = ByteBuffer.wrap(Digests.sha256(token));
        VerifiedToken known = verified.getIfPresent(digest);
        if (known == null) {
            known = check(token);
            verified.put(digest, known);
        } else if (keys.find(known.keyId()).isEmpty()) {
            throw new ApiException(ErrorCode.UNAUTHORIZED);
        }
        if (!known.expiresAt().isAfter(Instant.now())) {
            throw new ApiException(ErrorCode.TOKEN_EXPIRED);
        }
        return known;
    }

    private VerifiedToken check(String token) {
        SigningKey key = keyIdOf(token).flatMap(keys::find).orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        try {
            JsonWebToken claims = parser.parse(token, expectationsOf(key));
            if (isMeantForAClient(claims)) {
                throw new ApiException(ErrorCode.UNAUTHORIZED);
            }
            return new VerifiedToken(
                    key.id(),
                    UUID.fromString(String.valueOf(claims.<Object>getClaim("sid"))),
                    claims.getTokenID(),
                    Instant.ofEpochSecond(claims.getIssuedAtTime()),
                    Instant.ofEpochSecond(claims.getExpirationTime()),
                    claims.claim(OrganizationClaims.ID)
                            .map(id -> UUID.fromString(id.toString()))
                            .orElse(null));
        } catch (ParseException e) {
            boolean onlyExpired = e.getCause() instanceof InvalidJwtException faults
                    && faults.hasExpired()
                    && faults.getErrorDetails().size() == 1;
            throw new ApiException(onlyExpired ? ErrorCode.TOKEN_EXPIRED : ErrorCode.UNAUTHORIZED);
        } catch (IllegalArgumentException e) {
            throw new ApiException(ErrorCode.UNAUTHORIZED);
        }
    }

    /** The audience keeps these out already, unless {@code JWT_AUDIENCE} has since been changed to a client's. */
    private static boolean isMeantForAClient(JsonWebToken claims) {
        boolean isUsersOwn = (" " + claims.<Object>getClaim("scope") + " ").contains(" account ");
        return claims.containsClaim("azp")
                || claims.containsClaim("events")
                || (claims.containsClaim("client_id") && !isUsersOwn);
    }

    private JWTAuthContextInfo expectationsOf(SigningKey key) {
        JWTAuthContextInfo expected = new JWTAuthContextInfo(key.publicKey(), site.publicUrl());
        expected.setSignatureAlgorithm(Set.of(SignatureAlgorithm.ES256));
        expected.setExpectedAudience(Set.of(config.audience()));
        expected.setRequiredClaims(Set.of("sid", "jti"));
        expected.setClockSkew(0);
        return expected;
    }

    /** Our keys are in the database and not at a location, so SmallRye is handed the one that the header names. */
    static Optional<String> keyIdOf(String token) {
        try {
            return Optional.ofNullable(
                    JsonWebStructure.fromCompactSerialization(token).getKeyIdHeaderValue());
        } catch (JoseException | ClassCastException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
