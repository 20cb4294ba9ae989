package dev.latchkey.signin.recovery;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/auth")
@Tag(name = "Auth")
public class PasswordResetResource {
    private final PasswordReset reset;
    private final ResetRequests requests;

    PasswordResetResource(PasswordReset reset, ResetRequests requests) {
        this.reset = reset;
        this.requests = requests;
    }

    @POST
    @Path("/forgot-password")
    @Public
    @Throttled
    @Operation(operationId = "forgotPassword", summary = "Mail a link that resets the password")
    @Refuses(ErrorCode.CAPTCHA_FAILED)
    public Envelope<Void> forgot(MailRequest request) {
        requests.request(request);
        return Envelope.done("If that address has an account, a mail is on its way.");
    }

    @POST
    @Path("/reset-password/verify")
    @Public
    @Throttled
    @Operation(operationId = "checkResetToken", summary = "Check a reset link without spending it")
    @Refuses(ErrorCode.VERIFICATION_FAILED)
    public Envelope<ResetTokenCheck> check(ResetTokenRequest request) {
        reset.check(request.token());
        return Envelope.of(new ResetTokenCheck(true));
    }

    @POST
    @Path("/reset-password")
    @Public
    @Throttled
    @Operation(operationId = "resetPassword", summary = "Set a new password, and end every session")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.SSO_REQUIRED})
    public Envelope<Void> reset(ResetPasswordRequest request) {
        reset.reset(request.token(), request.newPassword());
        return Envelope.done("The password is set. Sign in with it.");
    }

    public record ResetTokenRequest(
            @NotNull @Format(TextFormat.TOKEN) String token) {}

    public record ResetTokenCheck(boolean valid) {}

    public record ResetPasswordRequest(
            @NotNull @Format(TextFormat.TOKEN) String token,
            @NotNull String newPassword) {}
}
