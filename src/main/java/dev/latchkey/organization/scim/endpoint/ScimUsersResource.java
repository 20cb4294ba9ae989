package dev.latchkey.organization.scim.endpoint;

import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.store.ReachRepository;
import dev.latchkey.organization.scim.sync.DirectoryUsers;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.access.Public;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path(ScimTokens.ROOT + "/Users")
public class ScimUsersResource {
    private final Exchanges exchanges;
    private final DirectoryUsers users;
    private final ReachRepository reach;

    ScimUsersResource(Exchanges exchanges, DirectoryUsers users, ReachRepository reach) {
        this.exchanges = exchanges;
        this.users = users;
        this.reach = reach;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list() {
        return begin().search(reach, UnaryOperator.identity());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response create(InputStream body) {
        Exchange call = begin();
        return call.created(users.create(call.directory, call.resourceIn(body)));
    }

    @GET
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response get(@RestPath String id) {
        Exchange call = begin();
        return call.reply(users.get(call.directory, call.id(id)));
    }

    @PUT
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response replace(@RestPath String id, InputStream body) {
        Exchange call = begin();
        return call.reply(users.replace(call.directory, call.id(id), call.resourceIn(body)));
    }

    @PATCH
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response patch(@RestPath String id, InputStream body) {
        Exchange call = begin();
        return call.reply(users.patch(call.directory, call.id(id), call.patchIn(body, id)));
    }

    @DELETE
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response delete(@RestPath String id) {
        Exchange call = begin();
        users.delete(call.directory, call.id(id));
        return Response.noContent().build();
    }

    private Exchange begin() {
        return exchanges.begin(ResourceType.USER);
    }
}
