package dev.latchkey.admin.clients;

import dev.latchkey.oauth.client.ClientFields;
import dev.latchkey.oauth.client.ClientSource;
import dev.latchkey.oauth.client.ClientView;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/admin/clients")
@Tag(name = "Admin: Clients")
public class ClientsResource {
    private final ClientAdministration clients;

    ClientsResource(ClientAdministration clients) {
        this.clients = clients;
    }

    @GET
    @Requires("clients:read")
    @Operation(operationId = "listClients", summary = "List the OAuth clients")
    public Page<ClientView> list(@RestQuery @Nullable String source, @BeanParam PageRequest page) {
        return clients.list(QueryValues.choice("source", source, ClientSource.class), page);
    }

    @POST
    @Requires("clients:write")
    @ResponseStatus(201)
    @Operation(operationId = "createClient", summary = "Create a client, and show its secret once")
    public Envelope<ClientView> create(ClientFields fields) {
        return Envelope.of(clients.create(fields));
    }

    @GET
    @Path("/{client_id}")
    @Requires("clients:read")
    @Operation(operationId = "getClient", summary = "Get a client, by its client_id or its id")
    public Envelope<ClientView> get(@RestPath("client_id") String clientId) {
        return Envelope.of(clients.get(clientId));
    }

    @PATCH
    @Path("/{client_id}")
    @Requires("clients:write")
    @Operation(operationId = "updateClient", summary = "Change, disable or enable a client")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<ClientView> update(@RestPath("client_id") String clientId, ClientFields fields) {
        return Envelope.of(clients.update(clientId, fields));
    }

    @DELETE
    @Path("/{client_id}")
    @Requires("clients:write")
    @Operation(operationId = "deleteClient", summary = "Delete a client, and end all its tokens")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<Void> delete(@RestPath("client_id") String clientId) {
        clients.delete(clientId);
        return Envelope.done("The client is deleted.");
    }

    @POST
    @Path("/{client_id}/rotate-secret")
    @Requires("clients:write")
    @Operation(operationId = "rotateClientSecret", summary = "Give a client a new secret, and show it once")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<ClientView> rotateSecret(@RestPath("client_id") String clientId, RotateSecretRequest request) {
        return Envelope.of(clients.rotateSecret(clientId, request.graceOrDefault()));
    }
}
