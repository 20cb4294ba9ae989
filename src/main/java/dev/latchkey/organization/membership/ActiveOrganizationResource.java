package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.access.token.AccessTokenVerifier;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.PartialRequest;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/users/me/organization")
@Tag(name = "Organizations")
public class ActiveOrganizationResource {
    private final ActiveOrganization active;
    private final CurrentActor current;
    private final AccessTokenVerifier verifier;
    private final SessionCookies cookies;

    ActiveOrganizationResource(
            ActiveOrganization active, CurrentActor current, AccessTokenVerifier verifier, SessionCookies cookies) {
        this.active = active;
        this.current = current;
        this.verifier = verifier;
        this.cookies = cookies;
    }

    @PUT
    @SignedIn
    @Operation(
            operationId = "switchOrganization",
            summary = "Choose this session's active organisation",
            description = "The new access token expires when the one that asked for it does.")
    @Refuses(ErrorCode.NOT_FOUND)
    public RestResponse<Envelope<SwitchedToken>> choose(SwitchOrganizationRequest request) {
        if (!request.has("organization_id")) {
            throw ApiException.invalid("organization_id", "is required; null leaves the session with none");
        }
        Caller caller = current.caller();
        SwitchedToken token = active.switchTo(caller, verifier.verify(current.token()), request.organizationId);
        if (!cookies.isAskedFor()) {
            return RestResponse.ok(Envelope.of(token));
        }
        return RestResponse.ResponseBuilder.ok(
                        Envelope.of(new SwitchedToken(null, token.tokenType(), token.expiresIn())))
                .header(
                        HttpHeaders.SET_COOKIE,
                        cookies.holdingAccess(
                                Objects.requireNonNull(token.accessToken()),
                                caller.session().expiresAt()))
                .build();
    }

    public static class SwitchOrganizationRequest extends PartialRequest {
        public @Nullable UUID organizationId;
    }
}
