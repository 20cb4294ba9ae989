package dev.latchkey.organization.sso;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MembersOnly;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/organizations/{id}/sso")
@Tag(name = "Organizations")
public class SsoResource {
    private final SsoConnections connections;
    private final CurrentActor current;

    SsoResource(SsoConnections connections, CurrentActor current) {
        this.connections = connections;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "getSso", summary = "Get its connection, with sso:write in it")
    public Envelope<SsoView> get(@RestPath UUID id) {
        return Envelope.of(connections.get(user(), id));
    }

    @PUT
    @SignedIn
    @MembersOnly
    @Operation(operationId = "putSso", summary = "Set its connection, with sso:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<SsoView> put(@RestPath UUID id, SsoRequest request) {
        return Envelope.of(connections.put(user(), id, request));
    }

    @POST
    @Path("/test")
    @SignedIn
    @Operation(operationId = "testSso", summary = "Try its connection, with sso:write in it")
    public Envelope<SsoTrial> test(@RestPath UUID id) {
        return Envelope.of(connections.test(user(), id));
    }

    @DELETE
    @SignedIn
    @Operation(operationId = "deleteSso", summary = "Delete its connection, with sso:write in it")
    public Envelope<Void> delete(@RestPath UUID id) {
        connections.delete(user(), id);
        return Envelope.done("The connection is deleted.");
    }

    private Agent user() {
        return Agent.of(current.caller());
    }
}
