package dev.latchkey.oauth.authorize;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/oauth/requests/{id}")
@Tag(name = "OpenID provider")
public class RequestsResource {
    private final HeadlessRequests requests;
    private final CurrentActor current;

    RequestsResource(HeadlessRequests requests, CurrentActor current) {
        this.requests = requests;
        this.current = current;
    }

    @GET
    @Public
    @Operation(
            operationId = "getOAuthRequest",
            summary = "Read the request that brought someone to your own sign-in page")
    public Envelope<RequestView> get(@RestPath UUID id) {
        return Envelope.of(requests.describe(id));
    }

    @POST
    @Path("/approve")
    @SignedIn
    @Operation(operationId = "approveOAuthRequest", summary = "Sign in to the client as the caller")
    @Refuses({ErrorCode.REAUTH_REQUIRED, ErrorCode.VERIFICATION_FAILED, ErrorCode.CONFLICT})
    public Envelope<Onward> approve(@RestPath UUID id) {
        return Envelope.of(requests.approve(id, current.caller().session()));
    }

    @POST
    @Path("/deny")
    @Public
    @Operation(operationId = "denyOAuthRequest", summary = "Tell the client that the person said no")
    public Envelope<Onward> deny(@RestPath UUID id) {
        return Envelope.of(requests.deny(id));
    }

    @Schema(name = "OAuthRequestDecided")
    public record Onward(
            @Schema(description = "Send the browser here. It works only in the one that began the request.")
            String redirectTo) {}
}
