package dev.latchkey.oauth.discovery;

import dev.latchkey.access.token.JwksResource;
import dev.latchkey.access.token.SignedTokens;
import dev.latchkey.oauth.protocol.Rejects;
import dev.latchkey.platform.access.Public;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.Cache;

/** Apart from {@code /.well-known/jwks.json}, whose readers were promised P-256 keys and no others. */
@Path("/oauth/jwks")
@Tag(name = "OpenID provider")
@Produces(MediaType.APPLICATION_JSON)
public class ProviderKeysResource {
    private final SignedTokens tokens;

    ProviderKeysResource(SignedTokens tokens) {
        this.tokens = tokens;
    }

    @GET
    @Public
    @Cache(maxAge = JwksResource.CACHE_SECONDS)
    @Operation(
            operationId = "getProviderKeys",
            summary = "Get the public keys that verify ID, access and logout tokens")
    @Rejects({})
    public ProviderKeys keys() {
        return new ProviderKeys(tokens.publicKeys());
    }

    /** RFC 7517. */
    public record ProviderKeys(List<Map<String, Object>> keys) {}
}
