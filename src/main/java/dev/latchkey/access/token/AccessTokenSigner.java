package dev.latchkey.access.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.settings.SiteConfig;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;

@ApplicationScoped
public class AccessTokenSigner {
    /** With a browser's other headers, it stays within {@code quarkus.http.limits.max-header-size}. */
    private static final int LONGEST = 32 * 1024;

    /** The claims that grow with what a user is given, in the order in which a token gives them up. */
    private static final List<String> DISPENSABLE =
            List.of("permissions", "groups", OrganizationClaims.PERMISSIONS, MetadataClaim.NAME);

    private static final String OMITTED = "omitted_claims";

    private final SigningKeys keys;
    private final TokenConfig config;
    private final SiteConfig site;
    private final Randomness randomness;
    private final MetadataClaim metadata;

    AccessTokenSigner(
            SigningKeys keys, TokenConfig config, SiteConfig site, Randomness randomness, MetadataClaim metadata) {
        this.keys = keys;
        this.config = config;
        this.site = site;
        this.randomness = randomness;
        this.metadata = metadata;
    }

    public String sign(AccessClaims claims) {
        Instant now = Instant.now();
        // Only as JSON does the builder take an object that holds a null.
        JwtClaimsBuilder builder = metadata.of(claims.appMetadataJson())
                .map(values -> Jwt.claimsJson(
                        values.objectNode().set(MetadataClaim.NAME, values).toString()))
                .orElseGet(Jwt::claims);
        if (claims.organization() != null) {
            claims.organization().byName().forEach(builder::claim);
        }
        String token = signed(builder.issuer(site.publicUrl())
                .audience(config.audience())
                .subject(claims.userId().toString())
                .claim("sid", claims.sessionId().toString())
                .claim("email", claims.email())
                .groups(new LinkedHashSet<>(claims.roles()))
                .claim("permissions", claims.permissions())
                .claim("amr", claims.amr())
                .issuedAt(now)
                .expiresAt(now.plus(claims.lifetime()))
                .claim("jti", HexFormat.of().formatHex(randomness.bytes(16))));
        return shortened(token, LONGEST);
    }

    /**
     * Leaves out lists, and names them in {@code omitted_claims}, until the token fits. Latchkey itself reads them from
     * the database. The token is not verified: pass only one that {@link #sign} has just given.
     */
    public String shortened(String ownToken, int longest) {
        String token = ownToken;
        for (String name : DISPENSABLE) {
            token = token.length() > longest ? without(name, token) : token;
        }
        return token;
    }

    /** For signing them again, with more. Here too, pass only a token that {@link #sign} has just given. */
    public static JwtClaimsBuilder claimsOf(String ownToken) {
        return Jwt.claimsJson(payloadOf(ownToken));
    }

    private static String payloadOf(String token) {
        return new String(Base64.getUrlDecoder().decode(token.split("\\.", 3)[1]), UTF_8);
    }

    private String without(String name, String token) {
        try {
            JwtClaims claims = JwtClaims.parse(payloadOf(token));
            if (!claims.hasClaim(name)) {
                return token;
            }
            Set<String> omitted = new LinkedHashSet<>(claims.getStringListClaimValue(OMITTED));
            omitted.add(name);
            claims.unsetClaim(name);
            claims.setStringListClaim(OMITTED, List.copyOf(omitted));
            return signed(Jwt.claimsJson(claims.toJson()));
        } catch (InvalidJwtException | MalformedClaimException e) {
            throw new IllegalArgumentException("The token is not one of ours", e);
        }
    }

    private String signed(JwtClaimsBuilder claims) {
        SigningKey key = keys.signer(SigningAlgorithm.ES256);
        return claims.jws().algorithm(SignatureAlgorithm.ES256).keyId(key.id()).sign(key.privateKey());
    }
}
