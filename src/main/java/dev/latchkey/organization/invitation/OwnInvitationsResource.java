package dev.latchkey.organization.invitation;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/users/me/invitations")
@Tag(name = "Organizations")
public class OwnInvitationsResource {
    private final ReceivedInvitations invitations;
    private final CurrentActor current;

    OwnInvitationsResource(ReceivedInvitations invitations, CurrentActor current) {
        this.invitations = invitations;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listOwnInvitations", summary = "List the invitations to your address")
    public Page<InvitationView> list(@BeanParam PageRequest page) {
        return Page.within(invitations.of(current.caller().account()), page);
    }
}
