package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.ClientAuthentication;
import dev.latchkey.oauth.protocol.FormBody;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.protocol.Rejects;
import dev.latchkey.platform.access.Public;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/oauth")
@Tag(name = "OpenID provider")
@Produces(MediaType.APPLICATION_JSON)
public class TokenResource {
    private static final String CREDENTIALS =
            "The client authenticates by HTTP Basic, client_secret or client_assertion. A public one gives only client_id.";

    private final TokenRequests requests;
    private final ClientAuthentication clients;
    private final TokenIntrospection introspection;
    private final TokenRevocation revocation;

    TokenResource(
            TokenRequests requests,
            ClientAuthentication clients,
            TokenIntrospection introspection,
            TokenRevocation revocation) {
        this.requests = requests;
        this.clients = clients;
        this.introspection = introspection;
        this.revocation = revocation;
    }

    @POST
    @Path("/token")
    @Public
    @Operation(operationId = "getClientTokens", summary = "Trade a grant for tokens", description = CREDENTIALS)
    @FormBody({
        "grant_type",
        "client_id",
        "client_secret",
        "client_assertion_type",
        "client_assertion",
        "code",
        "redirect_uri",
        "code_verifier",
        "refresh_token",
        "device_code",
        "scope",
        "resource"
    })
    @Rejects({
        OAuthError.INVALID_CLIENT,
        OAuthError.INVALID_GRANT,
        OAuthError.INVALID_SCOPE,
        OAuthError.INVALID_TARGET,
        OAuthError.UNAUTHORIZED_CLIENT,
        OAuthError.UNSUPPORTED_GRANT_TYPE,
        OAuthError.AUTHORIZATION_PENDING,
        OAuthError.SLOW_DOWN,
        OAuthError.ACCESS_DENIED,
        OAuthError.EXPIRED_TOKEN
    })
    public IssuedTokens token(@Context RoutingContext request, InputStream body) {
        request.response().putHeader("Pragma", "no-cache");
        return requests.answer(request, Parameters.ofForm(request, body));
    }

    @POST
    @Path("/introspect")
    @Public
    @Operation(
            operationId = "introspectClientToken",
            summary = "Ask whether a client's token works (RFC 7662)",
            description =
                    "For a confidential client: the token's own, or one whose resources hold the token's audience.")
    @FormBody({"token", "client_id", "client_secret"})
    @Rejects(OAuthError.INVALID_CLIENT)
    public TokenStatus introspect(@Context RoutingContext request, InputStream body) {
        Parameters form = Parameters.ofForm(request, body);
        return introspection.statusOf(clients.authenticate(request, form), form.require("token"));
    }

    @POST
    @Path("/revoke")
    @Public
    @Operation(
            operationId = "revokeClientToken",
            summary = "End a client's token, with the others of its grant (RFC 7009)",
            description = CREDENTIALS)
    @APIResponse(responseCode = "200", description = "If the token was this client's, it has ended.")
    @FormBody({"token", "client_id", "client_secret"})
    @Rejects(OAuthError.INVALID_CLIENT)
    public Response revoke(@Context RoutingContext request, InputStream body) {
        Parameters form = Parameters.ofForm(request, body);
        revocation.revoke(clients.authenticate(request, form), form.require("token"));
        return Response.ok().build();
    }
}
