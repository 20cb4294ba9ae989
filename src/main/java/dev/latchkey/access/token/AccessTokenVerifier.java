package dev.latchkey.access.token;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SiteConfig;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwx.JsonWebStructure;
import org.jose4j.lang.JoseException;

/** Checks access tokens. SmallRye sees each one once; its expiry and its key are asked about every time. */
@ApplicationScoped
public class AccessTokenVerifier {
    /** RFC 7515, section 7.1. jose4j passes over other characters in a signature, so a token would have endless spellings. */
    private static final Pattern COMPACT_FORM = Pattern.compile("[\\w-]++\\.[\\w-]++\\.[\\w-]++");

    private final JWTParser parser;
    private final TokenConfig config;
    private final SiteConfig site;
    private final Function<String, Optional<SignedClaims>> checkedOnce;

    AccessTokenVerifier(
            JWTParser parser, SigningKeys keys, TokenConfig config, SiteConfig site, RememberedTokens remembered) {
        this.parser = parser;
        this.config = config;
        this.site = site;
        checkedOnce = remembered.remembering(
                token -> keyIdOf(token).flatMap(keys::find).filter(key -> passes(token, key)));
    }

    /** Throws {@code TOKEN_EXPIRED} for one of our tokens that has run out, and {@code UNAUTHORIZED} for any other. */
    public VerifiedToken verify(String token) {
        VerifiedToken verified = checkedOnce
                .apply(token)
                .flatMap(VerifiedToken::of)
                .orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        if (!verified.expiresAt().isAfter(Instant.now())) {
            throw new ApiException(ErrorCode.TOKEN_EXPIRED);
        }
        return verified;
    }

    private boolean passes(String token, SigningKey key) {
        try {
            return !isMeantForAClient(parser.parse(token, expectationsOf(key)));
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
        if (!COMPACT_FORM.matcher(token).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    JsonWebStructure.fromCompactSerialization(token).getKeyIdHeaderValue());
        } catch (JoseException | ClassCastException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
