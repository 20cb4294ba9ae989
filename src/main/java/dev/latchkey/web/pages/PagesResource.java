package dev.latchkey.web.pages;

import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.PageRoutes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/pages")
@PageRoutes
public class PagesResource {

    private final LinkForms forms;

    PagesResource(LinkForms forms) {
        this.forms = forms;
    }

    @GET
    @Path("/verify-email")
    @Public
    @Operation(hidden = true)
    public Response showVerifyEmail(@RestQuery @Nullable String token) {
        return forms.show(ChallengeType.EMAIL_VERIFICATION, token);
    }

    @POST
    @Path("/verify-email")
    @Public
    @Throttled
    @Operation(hidden = true)
    public Response verifyEmail(InputStream body) {
        PostedForm form = PostedForm.read(body);
        return forms.verifyEmail(form.text("token"), form.text("password"));
    }

    @GET
    @Path("/reset-password")
    @Public
    @Operation(hidden = true)
    public Response showResetPassword(@RestQuery @Nullable String token) {
        return forms.show(ChallengeType.PASSWORD_RESET, token);
    }

    @POST
    @Path("/reset-password")
    @Public
    @Throttled
    @Operation(hidden = true)
    public Response resetPassword(InputStream body) {
        PostedForm form = PostedForm.read(body);
        return forms.resetPassword(form.text("token"), form.text("new_password"));
    }

    @GET
    @Path("/magic-link")
    @Public
    @Operation(hidden = true)
    public Response showMagicLink(@RestQuery @Nullable String token) {
        return forms.show(ChallengeType.MAGIC_LINK, token);
    }

    @POST
    @Path("/magic-link")
    @Public
    @Throttled
    @Operation(hidden = true)
    public Response signIn(InputStream body) {
        return forms.signIn(PostedForm.read(body).text("token"));
    }

    @POST
    @Path("/second-factor")
    @Public
    @Operation(hidden = true)
    public Response giveSecondFactor(InputStream body) {
        return forms.giveSecondFactor(PostedForm.read(body));
    }
}
