package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.recovery.MagicLinkResource;
import dev.latchkey.signin.recovery.MagicLinks;
import dev.latchkey.signin.recovery.ReactivateRequest;
import dev.latchkey.signin.recovery.Reactivation;
import dev.latchkey.signin.recovery.ReactivationResource;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Entries;
import dev.latchkey.web.hosted.Field;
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
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Mails a link and a code, and takes the code. */
@Path(MagicLinkPage.PATH)
@PageRoutes(optional = true)
public class MagicLinkPage {
    static final String PATH = "/signin/link";

    private static final String CODE = PATH + "/code";
    private static final String REACTIVATE = PATH + "/reactivate";

    private final Screens screens;
    private final Visit visit;
    private final MailForms mailForms;
    private final Arrivals arrivals;
    private final ApiThrottle throttle;
    private final MagicLinks links;
    private final Reactivation reactivation;

    MagicLinkPage(
            Screens screens,
            Visit visit,
            MailForms mailForms,
            Arrivals arrivals,
            ApiThrottle throttle,
            MagicLinks links,
            Reactivation reactivation) {
        this.screens = screens;
        this.visit = visit;
        this.mailForms = mailForms;
        this.arrivals = arrivals;
        this.throttle = throttle;
        this.links = links;
        this.reactivation = reactivation;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return arrivals.unlessSignedIn(() -> mailForms.screen("link", PATH).show());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response send(InputStream body) {
        Consumer<MailRequest> send = request -> {
            throttle.as(MagicLinkResource.class, "send");
            links.request(request);
        };
        return mailForms.submit(mailForms.screen("link", PATH), body, send, CODE);
    }

    @GET
    @Path("/code")
    @Public
    @Operation(hidden = true)
    public Response askForCode() {
        return arrivals.withAddress(PATH, email -> codeForm(email).show());
    }

    @POST
    @Path("/code")
    @Public
    @Operation(hidden = true)
    public Response signIn(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        String email = posted.text("email");
        return arrivals.unlessSignedInAs(email, () -> codeForm(email).submit(posted, this::signInWith));
    }

    @POST
    @Path("/reactivate")
    @Public
    @Operation(hidden = true)
    public Response reactivate(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        return codeForm(posted.text("email")).submit(posted, entries -> {
            throttle.as(ReactivationResource.class, "reactivate");
            return arrivals.after(
                    reactivation.reactivate(entries.as(ReactivateRequest.class)).orThrow());
        });
    }

    private Response signInWith(Entries entries) {
        throttle.as(MagicLinkResource.class, "verify");
        String email = entries.text("email", TextFormat.EMAIL);
        String code = entries.text("code", TextFormat.CODE);
        DeviceFields device = new DeviceFields();
        device.rememberMe = !entries.text("remember_me").isEmpty();
        try {
            return arrivals.after(links.signIn(email, code, device).orThrow());
        } catch (ApiException refusal) {
            if (refusal.code() != ErrorCode.ACCOUNT_DEACTIVATED) {
                throw refusal;
            }
            return screens.of("pages", "reactivate")
                    .data("account", email)
                    .form(
                            visit.journey().at(REACTIVATE),
                            Field.hidden("email", email),
                            Field.hidden("code", code),
                            Field.hidden("remember_me", entries.text("remember_me")))
                    .show();
        }
    }

    private Screen codeForm(String email) {
        Journey journey = visit.journey();
        return screens.of("signin", "link-code")
                .data("account", email)
                .form(
                        journey.at(CODE),
                        Field.hidden("email", email),
                        Field.digits("code"),
                        Field.checkbox("remember_me"))
                .link("link.resend", journey.at(PATH))
                .link("link.back", journey.at("/signin"));
    }
}
