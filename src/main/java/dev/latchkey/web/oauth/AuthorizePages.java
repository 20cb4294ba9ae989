package dev.latchkey.web.oauth;

import dev.latchkey.oauth.authorize.Authorizations;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.PageRoutes;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/oauth")
@PageRoutes
public class AuthorizePages {
    private final Authorizations authorizations;
    private final StepPages pages;

    AuthorizePages(Authorizations authorizations, StepPages pages) {
        this.authorizations = authorizations;
        this.pages = pages;
    }

    @GET
    @Path("/authorize")
    @Public
    @Tag(name = "OpenID provider")
    @Operation(
            operationId = "authorize",
            summary = "Where a client sends the browser to sign in",
            description =
                    "It also takes scope, resource, state, nonce, code_challenge, code_challenge_method, response_mode, prompt, max_age, login_hint, id_token_hint and ui_locales, and the same as a posted form. An unknown client or redirect_uri gets an error page.")
    @Parameter(
            name = "response_type",
            in = ParameterIn.QUERY,
            required = true,
            schema = @Schema(type = SchemaType.STRING, enumeration = "code"))
    @Parameter(name = "client_id", in = ParameterIn.QUERY, required = true, schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "redirect_uri",
            in = ParameterIn.QUERY,
            required = true,
            schema = @Schema(type = SchemaType.STRING))
    @APIResponse(responseCode = "200", description = "The consent page, or the form that posts the answer.")
    @APIResponse(
            responseCode = "303",
            description = "To the sign-in page, or to the redirect_uri with iss, state, and code or error.")
    @Refuses({ErrorCode.RATE_LIMITED, ErrorCode.UNAVAILABLE})
    public Response authorize(@Context RoutingContext request) {
        return pages.show(() -> authorizations.begin(Parameters.ofQuery(request)));
    }

    @GET
    @Path("/continue")
    @Public
    @Operation(hidden = true)
    public Response resume(@Context RoutingContext request) {
        Parameters query = Parameters.ofQuery(request);
        return pages.show(() -> authorizations.resume(
                query.require("request_id"), query.find("ticket").orElse(null)));
    }

    @POST
    @Path("/consent")
    @Public
    @Operation(hidden = true)
    public Response decide(InputStream body) {
        PostedForm form = PostedForm.read(body);
        // A client that submits the form without pressing a button means its first one.
        boolean isAllowed =
                Objects.requireNonNullElse(form.textOrNull("decision"), "allow").equals("allow");
        return pages.show(() -> authorizations.decide(
                form.text("request_id"), form.text("session_id"), isAllowed, form.textOrNull("organization_id")));
    }
}
