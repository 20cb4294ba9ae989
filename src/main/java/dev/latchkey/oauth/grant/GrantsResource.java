package dev.latchkey.oauth.grant;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/users/me/grants")
@Tag(name = "Users")
public class GrantsResource {
    private final ConnectedApps apps;
    private final CurrentActor current;

    GrantsResource(ConnectedApps apps, CurrentActor current) {
        this.apps = apps;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listGrants", summary = "List the apps that you have allowed")
    public Page<ConnectedApp> list(@BeanParam PageRequest page) {
        return apps.page(current.caller().id(), page);
    }

    @DELETE
    @Path("/{client_id}")
    @SignedIn
    @Operation(operationId = "deleteGrant", summary = "Take back what you allowed an app, and end its tokens")
    public Envelope<Void> delete(@RestPath("client_id") String clientId) {
        apps.disconnect(current.caller().id(), clientId);
        return Envelope.done("The app is disconnected.");
    }
}
