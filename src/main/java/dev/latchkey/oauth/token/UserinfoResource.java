package dev.latchkey.oauth.token;

import dev.latchkey.oauth.protocol.FormBody;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.protocol.Rejects;
import dev.latchkey.platform.access.Public;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/oauth/userinfo")
@Tag(name = "OpenID provider")
@Produces(MediaType.APPLICATION_JSON)
public class UserinfoResource {
    private static final String TOKEN = "Send the client's access token as a bearer token.";

    private final Userinfo userinfo;

    UserinfoResource(Userinfo userinfo) {
        this.userinfo = userinfo;
    }

    @GET
    @Public
    @Operation(
            operationId = "getUserinfo",
            summary = "Get the claims that a client's token covers",
            description = TOKEN)
    @Rejects({OAuthError.INVALID_TOKEN, OAuthError.INSUFFICIENT_SCOPE})
    public UserClaims get(@Context RoutingContext request) {
        return userinfo.of(request.request().getHeader(HttpHeaders.AUTHORIZATION), Optional.empty());
    }

    @POST
    @Public
    @Operation(operationId = "postUserinfo", summary = "Get those claims by a POST", description = TOKEN)
    @FormBody("access_token")
    @Rejects({OAuthError.INVALID_TOKEN, OAuthError.INSUFFICIENT_SCOPE})
    public UserClaims post(@Context RoutingContext request, InputStream body) {
        return userinfo.of(
                request.request().getHeader(HttpHeaders.AUTHORIZATION),
                Parameters.hasForm(request) ? Parameters.ofForm(request, body).find("access_token") : Optional.empty());
    }
}
