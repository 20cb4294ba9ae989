package dev.latchkey.organization.scim.sync;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MembersOnly;
import dev.latchkey.organization.scim.store.ScimGroupView;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/organizations/{id}/scim-groups")
@Tag(name = "Organizations")
public class GroupMappingsResource {
    private final GroupMappings mappings;
    private final CurrentActor current;

    GroupMappingsResource(GroupMappings mappings, CurrentActor current) {
        this.mappings = mappings;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listScimGroups", summary = "List its directory's groups, with sso:write in it")
    public Page<ScimGroupView> list(@RestPath UUID id, @BeanParam SearchRequest page) {
        return mappings.list(Agent.of(current.caller()), id, page);
    }

    @PATCH
    @Path("/{group_id}")
    @SignedIn
    @MembersOnly
    @Operation(operationId = "mapScimGroup", summary = "Map a group to a role, with sso:write in it")
    public Envelope<ScimGroupView> map(
            @RestPath UUID id, @RestPath("group_id") UUID groupId, GroupRoleRequest request) {
        return Envelope.of(mappings.map(Agent.of(current.caller()), id, groupId, request));
    }
}
