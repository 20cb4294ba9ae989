package dev.latchkey.admin.organizations;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MemberRoleRequest;
import dev.latchkey.organization.membership.MemberSearch;
import dev.latchkey.organization.membership.MemberView;
import dev.latchkey.organization.membership.Members;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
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

@Path("/v1/admin/organizations/{id}/members")
@Tag(name = "Admin: Organizations")
public class AdminMembersResource {
    private final Members members;
    private final OrganizationAdministration administration;
    private final CurrentActor current;

    AdminMembersResource(Members members, OrganizationAdministration administration, CurrentActor current) {
        this.members = members;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListMembers", summary = "List an organisation's members")
    public Page<MemberView> list(@RestPath UUID id, @BeanParam MemberSearch page) {
        return members.list(staff(), id, page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "adminAddMember", summary = "Add a member, with no invitation")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<MemberView> add(@RestPath UUID id, NewMemberRequest request) {
        return Envelope.of(administration.addMember(staff(), id, request));
    }

    @PATCH
    @Path("/{user_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminUpdateMember", summary = "Change a member's role")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<MemberView> changeRole(
            @RestPath UUID id, @RestPath("user_id") UUID userId, MemberRoleRequest request) {
        return Envelope.of(administration.changeRole(staff(), id, userId, request.role()));
    }

    @DELETE
    @Path("/{user_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminRemoveMember", summary = "Remove a member")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<Void> remove(@RestPath UUID id, @RestPath("user_id") UUID userId) {
        administration.removeMember(staff(), id, userId);
        return Envelope.done("The membership has ended.");
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
