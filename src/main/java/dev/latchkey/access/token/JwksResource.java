package dev.latchkey.access.token;

import dev.latchkey.platform.access.Public;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.security.interfaces.ECPublicKey;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.Cache;
import org.jose4j.jwk.EllipticCurveJsonWebKey;
import org.jose4j.jwk.JsonWebKey;

@Path("/.well-known/jwks.json")
@Tag(name = "Tokens")
public class JwksResource {
    public static final int CACHE_SECONDS = 60;

    private final SigningKeys keys;

    JwksResource(SigningKeys keys) {
        this.keys = keys;
    }

    @GET
    @Public
    @Cache(maxAge = CACHE_SECONDS)
    @Operation(operationId = "getJwks", summary = "Get the public keys that verify access tokens")
    public Jwks jwks() {
        return new Jwks(
                keys.published(SigningAlgorithm.ES256).stream().map(Jwk::of).toList());
    }

    /** RFC 7517. */
    public record Jwks(List<Jwk> keys) {}

    public record Jwk(String kty, String crv, String use, String alg, String kid, String x, String y) {
        static Jwk of(SigningKey key) {
            Map<String, Object> point = new EllipticCurveJsonWebKey((ECPublicKey) key.publicKey())
                    .toParams(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
            return new Jwk(
                    "EC",
                    "P-256",
                    "sig",
                    "ES256",
                    key.id(),
                    String.valueOf(point.get("x")),
                    String.valueOf(point.get("y")));
        }
    }
}
