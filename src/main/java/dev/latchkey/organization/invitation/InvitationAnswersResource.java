package dev.latchkey.organization.invitation;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/invitations")
@Tag(name = "Organizations")
public class InvitationAnswersResource {
    private final ReceivedInvitations invitations;
    private final CurrentActor current;

    InvitationAnswersResource(ReceivedInvitations invitations, CurrentActor current) {
        this.invitations = invitations;
        this.current = current;
    }

    @POST
    @Path("/accept")
    @SignedIn
    @Operation(operationId = "acceptInvitation", summary = "Accept an invitation to your address")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.NOT_FOUND, ErrorCode.EMAIL_NOT_VERIFIED})
    public Envelope<OrganizationView> accept(InvitationAnswer request) {
        return Envelope.of(invitations.accept(current.caller().id(), request));
    }

    @POST
    @Path("/decline")
    @SignedIn
    @Operation(operationId = "declineInvitation", summary = "Decline an invitation to your address")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.NOT_FOUND, ErrorCode.EMAIL_NOT_VERIFIED})
    public Envelope<Void> decline(InvitationAnswer request) {
        invitations.decline(current.caller().account(), request);
        return Envelope.done("The invitation is declined.");
    }
}
