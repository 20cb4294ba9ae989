package dev.latchkey.signin.recovery;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/auth/magic-link")
@Tag(name = "Auth")
public class MagicLinkResource {
    private final MagicLinks links;

    MagicLinkResource(MagicLinks links) {
        this.links = links;
    }

    @POST
    @Public
    @Throttled
    @Operation(operationId = "sendMagicLink", summary = "Mail a link and a code that sign in")
    @Refuses(ErrorCode.CAPTCHA_FAILED)
    public Envelope<Void> send(MailRequest request) {
        links.request(request);
        return Envelope.done("If that address has an account, a link is on its way.");
    }

    @POST
    @Path("/verify")
    @Public
    @Throttled
    @Operation(operationId = "signInWithMagicLink", summary = "Sign in with a magic link's token or code")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.ACCOUNT_DEACTIVATED})
    public Envelope<SigninResult> verify(MagicLinkSignin request) {
        return Envelope.of(links.signIn(request).orThrow());
    }
}
