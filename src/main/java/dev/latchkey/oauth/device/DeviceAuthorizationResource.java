package dev.latchkey.oauth.device;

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
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/oauth/device_authorization")
@Tag(name = "OpenID provider")
@Produces(MediaType.APPLICATION_JSON)
public class DeviceAuthorizationResource {
    private final ClientAuthentication clients;
    private final DeviceAuthorizations devices;

    DeviceAuthorizationResource(ClientAuthentication clients, DeviceAuthorizations devices) {
        this.clients = clients;
        this.devices = devices;
    }

    @POST
    @Public
    @Operation(operationId = "authorizeDevice", summary = "Get the codes with which a device signs in (RFC 8628)")
    @FormBody({"client_id", "client_secret", "scope", "resource"})
    @Rejects({
        OAuthError.INVALID_CLIENT,
        OAuthError.UNAUTHORIZED_CLIENT,
        OAuthError.INVALID_SCOPE,
        OAuthError.INVALID_TARGET
    })
    public DeviceAuthorization start(@Context RoutingContext request, InputStream body) {
        Parameters form = Parameters.ofForm(request, body);
        return devices.start(clients.authenticate(request, form), form);
    }
}
