package dev.latchkey.organization.sso;

import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.social.AppReturn;
import dev.latchkey.signin.social.Callback;
import dev.latchkey.signin.social.SocialConfig;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/auth/sso")
@Tag(name = "Auth")
public class SsoSigninResource {
    private final SsoSignin signin;
    private final SocialConfig config;

    SsoSigninResource(SsoSignin signin, SocialConfig config) {
        this.signin = signin;
        this.config = config;
    }

    @GET
    @Public
    @APIResponse(responseCode = "302", description = "To the provider.")
    @Operation(operationId = "startSso", summary = "Send the browser to its organisation's provider")
    @Refuses(ErrorCode.NOT_FOUND)
    public Response start(
            @RestQuery("email") @Nullable String email,
            @RestQuery("organization") @Nullable String organization,
            @RestQuery("redirect_uri") @Nullable String redirectUri,
            @RestQuery("state") @Nullable String state,
            @RestQuery("code_challenge") @Nullable String codeChallenge,
            @RestQuery("code_challenge_method") @Nullable String codeChallengeMethod) {
        String address = QueryValues.email("email", email);
        AppReturn app = AppReturn.asked(config, redirectUri, state, codeChallenge, codeChallengeMethod);
        SsoConnection connection =
                signin.find(address, QueryValues.text("organization", organization, TextFormat.NAME));
        return signin.start(connection, app, address, false).redirect(Response.Status.FOUND);
    }

    @GET
    @Path("/{connection}/callback")
    @Public
    @APIResponse(responseCode = "302", description = "To the app's redirect_uri, with code or error.")
    @Operation(operationId = "ssoCallback", summary = "Where an organisation's provider sends the browser back")
    @Refuses(ErrorCode.VERIFICATION_FAILED)
    public Response callback(
            @RestPath UUID connection,
            @RestQuery("state") @Nullable String state,
            @RestQuery("code") @Nullable String code,
            @RestQuery("error") @Nullable String error,
            @RestQuery("iss") @Nullable String iss,
            @Context HttpHeaders headers) {
        return signin.finish(connection, new Callback(state, code, error, null, headers.getCookies()), iss)
                .redirect(Response.Status.FOUND);
    }
}
