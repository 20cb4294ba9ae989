package dev.latchkey.signin.social;

import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Providers;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/auth/oauth")
@Tag(name = "OAuth")
public class OAuthResource {
    private static final String BACK_TO_APP = "To the app's redirect_uri, with code, linked or error.";

    private final Providers providers;
    private final BrowserFlow browser;
    private final SocialSignin signin;

    OAuthResource(Providers providers, BrowserFlow browser, SocialSignin signin) {
        this.providers = providers;
        this.browser = browser;
        this.signin = signin;
    }

    @GET
    @Path("/providers")
    @Public
    @Operation(operationId = "listProviders", summary = "List the providers that are set up")
    public Envelope<List<ProviderView>> providers() {
        return Envelope.of(providers.names().stream()
                .map(name -> new ProviderView(name, name.title()))
                .toList());
    }

    @GET
    @Path("/{provider}")
    @Public
    @Operation(operationId = "startOAuth", summary = "Send the browser to a provider")
    @APIResponse(responseCode = "302", description = "To the provider.")
    @Refuses({ErrorCode.NOT_FOUND, ErrorCode.NOT_CONFIGURED})
    public Response start(
            @RestPath String provider,
            @RestQuery("redirect_uri") @Nullable String redirectUri,
            @RestQuery @Nullable String state,
            @RestQuery("code_challenge") @Nullable String codeChallenge,
            @RestQuery("code_challenge_method") @Nullable String method) {
        return browser.startSignin(ProviderName.inPath(provider), redirectUri, state, codeChallenge, method)
                .redirect(Response.Status.FOUND);
    }

    @GET
    @Path("/{provider}/callback")
    @Public
    @Throttled
    @Operation(operationId = "oauthCallback", summary = "Where a provider sends the browser back")
    @APIResponse(responseCode = "302", description = BACK_TO_APP)
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.NOT_FOUND, ErrorCode.NOT_CONFIGURED})
    public Response callback(
            @RestPath String provider,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String code,
            @RestQuery @Nullable String error,
            @Context HttpHeaders headers) {
        return browser.finish(
                        ProviderName.inPath(provider), new Callback(state, code, error, null, headers.getCookies()))
                .redirect(Response.Status.FOUND);
    }

    @POST
    @Path("/{provider}/callback")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Public
    @Throttled
    @Operation(operationId = "oauthFormCallback", summary = "Where Apple has the browser post its answer")
    @APIResponse(responseCode = "303", description = BACK_TO_APP)
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.NOT_FOUND, ErrorCode.NOT_CONFIGURED})
    @RequestBody(
            description = "The fields state, and code or error. The first time, also user.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_FORM_URLENCODED,
                            schema = @Schema(type = SchemaType.OBJECT)))
    public Response formCallback(@RestPath String provider, @Context HttpHeaders headers, InputStream body) {
        PostedForm form = PostedForm.read(body);
        Callback callback = new Callback(
                form.textOrNull("state"),
                form.textOrNull("code"),
                form.textOrNull("error"),
                form.textOrNull("user"),
                headers.getCookies());
        return browser.finish(ProviderName.inPath(provider), callback).redirect(Response.Status.SEE_OTHER);
    }

    @POST
    @Path("/exchange")
    @Public
    @Throttled
    @Operation(operationId = "exchangeOAuthCode", summary = "Trade the code from a callback for a session")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.EMAIL_NOT_VERIFIED})
    public Envelope<SigninResult> exchange(ExchangeRequest request) {
        return Envelope.of(signin.withCode(request).orThrow());
    }

    @POST
    @Path("/login")
    @Public
    @Throttled
    @Operation(
            operationId = "signInWithProviderToken",
            summary = "Sign in with the token that a native app got from a provider")
    @Refuses({
        ErrorCode.INVALID_CREDENTIALS,
        ErrorCode.EMAIL_NOT_VERIFIED,
        ErrorCode.NOT_CONFIGURED,
        ErrorCode.EMAIL_EXISTS,
        ErrorCode.SIGNUP_CLOSED,
        ErrorCode.CONFLICT,
        ErrorCode.UNAVAILABLE
    })
    public Envelope<SigninResult> signIn(TokenSigninRequest request) {
        return Envelope.of(signin.withTokens(request).orThrow());
    }

    @Schema(name = "Provider")
    public record ProviderView(ProviderName provider, String name) {}
}
