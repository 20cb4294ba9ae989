package dev.latchkey.organization.scim.endpoint;

import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.store.ReachRepository;
import dev.latchkey.organization.scim.sync.DirectoryGroups;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path(ScimTokens.ROOT + "/Groups")
public class ScimGroupsResource {
    private final Exchanges exchanges;
    private final DirectoryGroups groups;
    private final ReachRepository reach;

    ScimGroupsResource(Exchanges exchanges, DirectoryGroups groups, ReachRepository reach) {
        this.exchanges = exchanges;
        this.groups = groups;
        this.reach = reach;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list() {
        Exchange call = begin();
        return call.search(reach, group -> asAsked(call, group));
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response create(InputStream body) {
        Exchange call = begin();
        return call.created(asAsked(call, groups.create(call.directory, call.resourceIn(body))));
    }

    @GET
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response get(@RestPath String id) {
        Exchange call = begin();
        return call.reply(asAsked(call, groups.get(call.directory, call.id(id))));
    }

    @PUT
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response replace(@RestPath String id, InputStream body) {
        Exchange call = begin();
        return call.reply(asAsked(call, groups.replace(call.directory, call.id(id), call.resourceIn(body))));
    }

    /** With no body, which for a large group would dwarf the change. */
    @PATCH
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response patch(@RestPath String id, InputStream body) {
        Exchange call = begin();
        groups.patch(call.directory, call.id(id), call.patchIn(body, id));
        return Response.noContent().build();
    }

    @DELETE
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response delete(@RestPath String id) {
        Exchange call = begin();
        groups.delete(call.directory, call.id(id));
        return Response.noContent().build();
    }

    private Resource asAsked(Exchange call, Resource group) {
        return call.shows("members") ? groups.withMembers(group) : group;
    }

    private Exchange begin() {
        return exchanges.begin(ResourceType.GROUP);
    }
}
