package dev.latchkey.organization.invitation;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MembersOnly;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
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

@Path("/v1/organizations/{id}/invitations")
@Tag(name = "Organizations")
public class InvitationsResource {
    private final Invitations invitations;
    private final CurrentActor current;

    InvitationsResource(Invitations invitations, CurrentActor current) {
        this.invitations = invitations;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listInvitations", summary = "List its open invitations, with members:write in it")
    public Page<InvitationView> list(@RestPath UUID id, @BeanParam SearchRequest page) {
        return invitations.list(user(), id, page);
    }

    @POST
    @SignedIn
    @MembersOnly
    @ResponseStatus(201)
    @Operation(operationId = "invite", summary = "Mail an invitation, with members:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<InvitationView> send(@RestPath UUID id, InvitationRequest request) {
        return Envelope.of(invitations.send(user(), id, request));
    }

    @DELETE
    @Path("/{invitation_id}")
    @SignedIn
    @Operation(operationId = "revokeInvitation", summary = "Revoke an invitation, with members:write in it")
    public Envelope<Void> revoke(@RestPath UUID id, @RestPath("invitation_id") UUID invitationId) {
        invitations.revoke(user(), id, invitationId);
        return Envelope.done("The invitation is revoked.");
    }

    private Agent user() {
        return Agent.of(current.caller());
    }
}
