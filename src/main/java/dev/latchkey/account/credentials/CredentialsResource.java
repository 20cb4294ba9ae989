package dev.latchkey.account.credentials;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.identity.user.UserView;
import dev.latchkey.identity.user.UserViews;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/users/me")
@Tag(name = "Users")
public class CredentialsResource {
    private final CurrentActor current;
    private final PasswordChange password;
    private final EmailChange email;
    private final PhoneChange phone;
    private final UserViews views;

    CredentialsResource(
            CurrentActor current, PasswordChange password, EmailChange email, PhoneChange phone, UserViews views) {
        this.current = current;
        this.password = password;
        this.email = email;
        this.phone = phone;
        this.views = views;
    }

    @PATCH
    @Path("/password")
    @SignedIn
    @Operation(operationId = "changePassword", summary = "Set or change your password, and end your other sessions")
    @Refuses({ErrorCode.INVALID_CREDENTIALS, ErrorCode.REAUTH_REQUIRED, ErrorCode.ACCOUNT_LOCKED})
    public Envelope<Void> changePassword(PasswordChangeRequest request) {
        password.change(current.caller(), request.currentPassword(), request.newPassword());
        return Envelope.done("The password is set.");
    }

    @POST
    @Path("/email")
    @SignedIn
    @Throttled
    @Operation(operationId = "requestEmailChange", summary = "Mail a code to your new address")
    @Refuses({
        ErrorCode.INVALID_CREDENTIALS,
        ErrorCode.REAUTH_REQUIRED,
        ErrorCode.ACCOUNT_LOCKED,
        ErrorCode.EMAIL_EXISTS,
        ErrorCode.SSO_REQUIRED
    })
    public Envelope<Void> requestEmailChange(EmailChangeRequest request) {
        email.request(current.caller(), request.newEmail(), request.password());
        return Envelope.done("A code is on its way to the new address.");
    }

    @POST
    @Path("/email/verify")
    @SignedIn
    @Operation(operationId = "verifyEmailChange", summary = "Switch to your new address")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.EMAIL_EXISTS, ErrorCode.SSO_REQUIRED})
    public Envelope<UserView> verifyEmailChange(SentCodeRequest request) {
        return Envelope.of(
                views.of(email.verify(current.caller(), request.code()).orThrow()));
    }

    @PUT
    @Path("/phone")
    @SignedIn
    @Operation(operationId = "changePhone", summary = "Set your phone number, and text it a code")
    @Refuses({ErrorCode.PHONE_EXISTS, ErrorCode.RATE_LIMITED})
    public Envelope<UserView> changePhone(PhoneRequest request) {
        PhoneChange.Result result = phone.set(current.caller(), request.phone());
        return new Envelope<>(true, views.of(result.account()), result.message());
    }

    @POST
    @Path("/phone/verify")
    @SignedIn
    @Operation(operationId = "verifyPhone", summary = "Prove your phone number")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.PHONE_EXISTS})
    public Envelope<UserView> verifyPhone(SentCodeRequest request) {
        return Envelope.of(
                views.of(phone.verify(current.caller(), request.code()).orThrow()));
    }

    public record PasswordChangeRequest(
            @Schema(description = "An account with no password needs instead a session opened in the last 10 minutes.")
            @Nullable
            String currentPassword,

            @NotNull String newPassword) {}

    public record EmailChangeRequest(
            @NotNull @Format(TextFormat.EMAIL) String newEmail,
            @Nullable String password) {}

    public record PhoneRequest(
            @NotNull @Format(TextFormat.PHONE) String phone) {}

    public record SentCodeRequest(
            @NotNull @Format(TextFormat.CODE) String code) {}
}
