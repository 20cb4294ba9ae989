package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.recovery.PasswordResetResource;
import dev.latchkey.signin.recovery.ResetRequests;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(ForgotPasswordPage.PATH)
@PageRoutes(optional = true)
public class ForgotPasswordPage {
    static final String PATH = "/forgot-password";

    private final Screens screens;
    private final Visit visit;
    private final MailForms mailForms;
    private final ApiThrottle throttle;
    private final ResetRequests resets;

    ForgotPasswordPage(Screens screens, Visit visit, MailForms mailForms, ApiThrottle throttle, ResetRequests resets) {
        this.screens = screens;
        this.visit = visit;
        this.mailForms = mailForms;
        this.throttle = throttle;
        this.resets = resets;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return mailForms.screen("forgot", PATH).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response send(InputStream body) {
        Consumer<MailRequest> send = request -> {
            throttle.as(PasswordResetResource.class, "forgot");
            resets.request(request);
        };
        return mailForms.submit(mailForms.screen("forgot", PATH), body, send, PATH + "/sent");
    }

    @GET
    @Path("/sent")
    @Public
    @Operation(hidden = true)
    public Response sent() {
        Journey journey = visit.journey();
        Screen screen = screens.of("signin", "forgot-sent").done();
        Optional.ofNullable(journey.loginHint())
                .flatMap(TextFormat.EMAIL::clean)
                .ifPresent(email -> screen.data("account", email));
        return screen.link("link.resend", journey.at(PATH))
                .link("link.back", journey.at("/signin"))
                .show();
    }
}
