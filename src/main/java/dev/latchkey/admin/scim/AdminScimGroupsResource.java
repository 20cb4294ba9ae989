package dev.latchkey.admin.scim;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.scim.store.ScimGroupView;
import dev.latchkey.organization.scim.sync.GroupMappings;
import dev.latchkey.organization.scim.sync.GroupRoleRequest;
import dev.latchkey.platform.access.Requires;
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

@Path("/v1/admin/organizations/{id}/scim-groups")
@Tag(name = "Admin: Organizations")
public class AdminScimGroupsResource {
    private final GroupMappings mappings;
    private final ScimAdministration administration;
    private final CurrentActor current;

    AdminScimGroupsResource(GroupMappings mappings, ScimAdministration administration, CurrentActor current) {
        this.mappings = mappings;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListScimGroups", summary = "List the groups of an organisation's directory")
    public Page<ScimGroupView> list(@RestPath UUID id, @BeanParam SearchRequest page) {
        return mappings.list(new Agent.Staff(current.actor()), id, page);
    }

    @PATCH
    @Path("/{group_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminMapScimGroup", summary = "Map a group to a role")
    public Envelope<ScimGroupView> map(
            @RestPath UUID id, @RestPath("group_id") UUID groupId, GroupRoleRequest request) {
        return Envelope.of(administration.map(new Agent.Staff(current.actor()), id, groupId, request));
    }
}
