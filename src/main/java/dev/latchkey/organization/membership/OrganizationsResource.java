package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.organization.history.OrganizationLogEntry;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.db.Patience;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/organizations")
@Tag(name = "Organizations")
public class OrganizationsResource {
    private final Organizations organizations;
    private final Members members;
    private final CurrentActor current;

    OrganizationsResource(Organizations organizations, Members members, CurrentActor current) {
        this.organizations = organizations;
        this.members = members;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listOrganizations", summary = "List the organisations that you belong to")
    public Page<OrganizationView> list(@BeanParam SearchRequest page) {
        return organizations.ofUser(current.caller().id(), page);
    }

    @POST
    @SignedIn
    @ResponseStatus(201)
    @Operation(operationId = "createOrganization", summary = "Create an organisation, and own it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<OrganizationView> create(NewOrganization request) {
        return Envelope.of(organizations.create(current.caller(), request));
    }

    @GET
    @Path("/{id}")
    @SignedIn
    @Operation(operationId = "getOrganization", summary = "Get one of your organisations")
    public Envelope<OrganizationView> get(@RestPath UUID id) {
        return Envelope.of(organizations.get(user(), id));
    }

    @PATCH
    @Path("/{id}")
    @SignedIn
    @MembersOnly
    @Operation(operationId = "updateOrganization", summary = "Change an organisation, with org:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<OrganizationView> update(@RestPath UUID id, OrganizationFields request) {
        return Envelope.of(organizations.update(user(), id, request));
    }

    @DELETE
    @Path("/{id}")
    @SignedIn
    @Operation(operationId = "deleteOrganization", summary = "Delete an organisation, with org:delete in it")
    public Envelope<Void> delete(@RestPath UUID id) {
        Patience.LONG.run(() -> organizations.delete(user(), id));
        return Envelope.done("The organisation is deleted.");
    }

    @GET
    @Path("/{id}/logs")
    @SignedIn
    @Operation(operationId = "listOrganizationLogs", summary = "Read who changed what, with org:write in it")
    public Page<OrganizationLogEntry> logs(@RestPath UUID id, @BeanParam SearchRequest page) {
        return organizations.logOf(user(), id, page);
    }

    @GET
    @Path("/{id}/roles")
    @SignedIn
    @Operation(operationId = "listRolesOfOrganization", summary = "List the roles that its members can hold")
    public Page<RoleView> roles(@RestPath UUID id, @BeanParam PageRequest page) {
        return organizations.rolesOf(user(), id, page);
    }

    @GET
    @Path("/{id}/members")
    @SignedIn
    @Operation(operationId = "listMembers", summary = "List its members, with members:read in it")
    public Page<MemberView> members(@RestPath UUID id, @BeanParam MemberSearch page) {
        return members.list(user(), id, page);
    }

    @PATCH
    @Path("/{id}/members/{user_id}")
    @SignedIn
    @MembersOnly
    @Operation(operationId = "updateMember", summary = "Change a member's role, with members:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<MemberView> changeRole(
            @RestPath UUID id, @RestPath("user_id") UUID userId, MemberRoleRequest request) {
        return Envelope.of(members.changeRole(user(), id, userId, request.role()));
    }

    @DELETE
    @Path("/{id}/members/{user_id}")
    @SignedIn
    @Operation(operationId = "removeMember", summary = "Leave, or with members:write remove a member")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<Void> remove(@RestPath UUID id, @RestPath("user_id") UUID userId) {
        members.remove(user(), id, userId);
        return Envelope.done("The membership has ended.");
    }

    private Agent user() {
        return Agent.of(current.caller());
    }
}
