package dev.latchkey.admin.scim;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.scim.token.ScimTokenRequest;
import dev.latchkey.organization.scim.token.ScimTokenView;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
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

@Path("/v1/admin/organizations/{id}/scim-tokens")
@Tag(name = "Admin: Organizations")
public class AdminScimTokensResource {
    private final ScimTokens tokens;
    private final ScimAdministration administration;
    private final CurrentActor current;

    AdminScimTokensResource(ScimTokens tokens, ScimAdministration administration, CurrentActor current) {
        this.tokens = tokens;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListScimTokens", summary = "List an organisation's SCIM tokens")
    public Page<ScimTokenView> list(@RestPath UUID id, @BeanParam PageRequest page) {
        return tokens.list(staff(), id, page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "adminCreateScimToken", summary = "Create a SCIM token")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<ScimTokenView> create(@RestPath UUID id, ScimTokenRequest request) {
        return Envelope.of(administration.createToken(staff(), id, request));
    }

    @DELETE
    @Path("/{token_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminDeleteScimToken", summary = "Delete a SCIM token")
    public Envelope<Void> delete(@RestPath UUID id, @RestPath("token_id") UUID tokenId) {
        administration.deleteToken(staff(), id, tokenId);
        return Envelope.done("The token is deleted.");
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
