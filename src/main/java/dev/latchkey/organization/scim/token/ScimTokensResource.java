package dev.latchkey.organization.scim.token;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MembersOnly;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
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

@Path("/v1/organizations/{id}/scim-tokens")
@Tag(name = "Organizations")
public class ScimTokensResource {
    private final ScimTokens tokens;
    private final CurrentActor current;

    ScimTokensResource(ScimTokens tokens, CurrentActor current) {
        this.tokens = tokens;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listScimTokens", summary = "List its SCIM tokens, with sso:write in it")
    public Page<ScimTokenView> list(@RestPath UUID id, @BeanParam PageRequest page) {
        return tokens.list(user(), id, page);
    }

    @POST
    @SignedIn
    @MembersOnly
    @ResponseStatus(201)
    @Operation(operationId = "createScimToken", summary = "Create a SCIM token, with sso:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<ScimTokenView> create(@RestPath UUID id, ScimTokenRequest request) {
        return Envelope.of(tokens.create(user(), id, request));
    }

    @DELETE
    @Path("/{token_id}")
    @SignedIn
    @Operation(operationId = "deleteScimToken", summary = "Delete a SCIM token, with sso:write in it")
    public Envelope<Void> delete(@RestPath UUID id, @RestPath("token_id") UUID tokenId) {
        tokens.delete(user(), id, tokenId);
        return Envelope.done("The token is deleted.");
    }

    private Agent user() {
        return Agent.of(current.caller());
    }
}
