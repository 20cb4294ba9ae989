package dev.latchkey.signin.signup;

import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserView;
import dev.latchkey.identity.user.UserViews;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.text.TextFormat;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/auth")
@Tag(name = "Auth")
public class SignupResource {
    private final SignupService service;
    private final UserViews views;

    SignupResource(SignupService service, UserViews views) {
        this.service = service;
        this.views = views;
    }

    @POST
    @Path("/signup")
    @Public
    @Throttled
    @ResponseStatus(201)
    @Operation(operationId = "signUp", summary = "Create an account, and mail it a code and a link")
    @Refuses({
        ErrorCode.EMAIL_EXISTS,
        ErrorCode.USERNAME_EXISTS,
        ErrorCode.CAPTCHA_FAILED,
        ErrorCode.SIGNUP_CLOSED,
        ErrorCode.SSO_REQUIRED,
        ErrorCode.VERIFICATION_FAILED
    })
    public Envelope<SignupResult> signUp(SignupRequest request) {
        Account account = service.signUp(request);
        return Envelope.of(new SignupResult(views.of(account), account.isEmailVerified() ? "signin" : "verification"));
    }

    @GET
    @Path("/check-availability")
    @Public
    @Throttled
    @Operation(operationId = "checkAvailability", summary = "Ask whether an email address or username is free")
    public Envelope<Availability> checkAvailability(
            @RestQuery @Nullable String email, @RestQuery @Nullable String username) {
        return Envelope.of(service.availability(
                QueryValues.email("email", email), QueryValues.text("username", username, TextFormat.USERNAME)));
    }

    public record SignupResult(UserView user, String nextStep) {}
}
