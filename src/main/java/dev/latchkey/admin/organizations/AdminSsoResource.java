package dev.latchkey.admin.organizations;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.sso.SsoConnections;
import dev.latchkey.organization.sso.SsoRequest;
import dev.latchkey.organization.sso.SsoTrial;
import dev.latchkey.organization.sso.SsoView;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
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

@Path("/v1/admin/organizations/{id}/sso")
@Tag(name = "Admin: Organizations")
public class AdminSsoResource {
    private final SsoConnections connections;
    private final SsoAdministration administration;
    private final CurrentActor current;

    AdminSsoResource(SsoConnections connections, SsoAdministration administration, CurrentActor current) {
        this.connections = connections;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminGetSso", summary = "Get an organisation's connection")
    public Envelope<SsoView> get(@RestPath UUID id) {
        return Envelope.of(connections.get(staff(), id));
    }

    @PUT
    @Requires("organizations:write")
    @Operation(operationId = "adminPutSso", summary = "Set an organisation's connection")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<SsoView> put(@RestPath UUID id, SsoRequest request) {
        return Envelope.of(administration.put(staff(), id, request));
    }

    @POST
    @Path("/test")
    @Requires("organizations:write")
    @Operation(operationId = "adminTestSso", summary = "Try an organisation's connection")
    public Envelope<SsoTrial> test(@RestPath UUID id) {
        return Envelope.of(connections.test(staff(), id));
    }

    @DELETE
    @Requires("organizations:write")
    @Operation(operationId = "adminDeleteSso", summary = "Delete an organisation's connection")
    public Envelope<Void> delete(@RestPath UUID id) {
        administration.delete(staff(), id);
        return Envelope.done("The connection is deleted.");
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
