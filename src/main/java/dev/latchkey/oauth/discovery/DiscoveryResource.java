package dev.latchkey.oauth.discovery;

import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.Rejects;
import dev.latchkey.oauth.token.ScopeClaims;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestPath;

@Path("/.well-known")
@Tag(name = "OpenID provider")
@Produces(MediaType.APPLICATION_JSON)
public class DiscoveryResource {
    private static final int CACHE_SECONDS = 300;

    private final ProviderMetadata metadata;
    private final SiteConfig site;

    DiscoveryResource(SiteConfig site, OAuthConfig config, ScopeClaims claims) {
        this.metadata = ProviderMetadata.of(site.publicUrl(), config, claims.names());
        this.site = site;
    }

    @GET
    @Path("/openid-configuration")
    @Public
    @Cache(maxAge = CACHE_SECONDS)
    @Operation(operationId = "getOpenIdConfiguration", summary = "Get the provider's metadata")
    @Rejects({})
    public ProviderMetadata openId() {
        return metadata;
    }

    @GET
    @Path("/oauth-authorization-server")
    @Public
    @Cache(maxAge = CACHE_SECONDS)
    @Operation(operationId = "getAuthorizationServerMetadata", summary = "Get the same, where RFC 8414 puts it")
    @Rejects({})
    public ProviderMetadata oauth() {
        return metadata;
    }

    /** RFC 8414 puts an issuer's path after the well-known part, so a proxy passes this on with nothing stripped. */
    @GET
    @Path("/{name: oauth-authorization-server|openid-configuration}/{path: .+}")
    @Public
    @Cache(maxAge = CACHE_SECONDS)
    @Operation(hidden = true)
    public ProviderMetadata ofIssuerWithPath(@RestPath String path) {
        if (!site.prefix().equals("/" + path)) {
            throw ApiException.notFound("issuer");
        }
        return metadata;
    }
}
