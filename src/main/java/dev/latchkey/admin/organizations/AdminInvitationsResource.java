package dev.latchkey.admin.organizations;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.invitation.InvitationRequest;
import dev.latchkey.organization.invitation.InvitationView;
import dev.latchkey.organization.invitation.Invitations;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/admin/organizations/{id}/invitations")
@Tag(name = "Admin: Organizations")
public class AdminInvitationsResource {
    private final Invitations invitations;
    private final OrganizationAdministration administration;
    private final CurrentActor current;

    AdminInvitationsResource(Invitations invitations, OrganizationAdministration administration, CurrentActor current) {
        this.invitations = invitations;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListInvitations", summary = "List an organisation's open invitations")
    public Page<InvitationView> list(@RestPath UUID id, @BeanParam SearchRequest page) {
        return invitations.list(staff(), id, page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "adminInvite", summary = "Mail an invitation")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<InvitationView> send(@RestPath UUID id, InvitationRequest request) {
        return Envelope.of(administration.invite(staff(), id, request));
    }

    @DELETE
    @Path("/{invitation_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminRevokeInvitation", summary = "Revoke an invitation")
    public Envelope<Void> revoke(@RestPath UUID id, @RestPath("invitation_id") UUID invitationId) {
        administration.revokeInvitation(staff(), id, invitationId);
        return Envelope.done("The invitation is revoked.");
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
