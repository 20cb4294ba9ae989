package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.signup.EmailVerification;
import dev.latchkey.signin.signup.VerificationMails;
import dev.latchkey.signin.signup.VerificationResource;
import dev.latchkey.signin.signup.VerifyEmailRequest;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Takes the code that proves a new account's address, and mails another. */
@Path(VerificationPage.PATH)
@PageRoutes(optional = true)
public class VerificationPage {
    static final String PATH = "/signup/verify";

    private static final String RESEND = PATH + "/resend";

    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;
    private final MailForms mailForms;
    private final ApiThrottle throttle;
    private final EmailVerification verification;
    private final VerificationMails mails;
    private final OwnSignups ownSignups;
    private final AccountRepository accounts;

    VerificationPage(
            Screens screens,
            Visit visit,
            Arrivals arrivals,
            MailForms mailForms,
            ApiThrottle throttle,
            EmailVerification verification,
            VerificationMails mails,
            OwnSignups ownSignups,
            AccountRepository accounts) {
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
        this.mailForms = mailForms;
        this.throttle = throttle;
        this.verification = verification;
        this.mails = mails;
        this.ownSignups = ownSignups;
        this.accounts = accounts;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return arrivals.withAddress(RESEND, email -> form(email).show());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response verify(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        String email = posted.text("email");
        return arrivals.unlessSignedInAs(
                email,
                () -> form(email).submit(posted, entries -> {
                    throttle.as(VerificationResource.class, "verify");
                    return arrivals.after(verification
                            .verify(entries.as(VerifyEmailRequest.class))
                            .orThrow());
                }));
    }

    @GET
    @Path("/resend")
    @Public
    @Operation(hidden = true)
    public Response offerResend() {
        return mailForms.screen("resend", RESEND).show();
    }

    @POST
    @Path("/resend")
    @Public
    @Operation(hidden = true)
    public Response resend(InputStream body) {
        Consumer<MailRequest> send = request -> {
            throttle.as(VerificationResource.class, "resend");
            mails.resend(request);
        };
        return mailForms.submit(mailForms.screen("resend", RESEND), body, send, PATH);
    }

    private Screen form(String email) {
        List<Field> fields = new ArrayList<>(List.of(Field.hidden("email", email), Field.digits("code")));
        boolean isOwn = TextFormat.EMAIL
                .clean(email)
                .flatMap(accounts::byEmail)
                .filter(ownSignups::include)
                .isPresent();
        if (!isOwn) {
            fields.addAll(List.of(Field.owner(email), Field.newPassword("password")));
        }
        return screens.of("signin", isOwn ? "verify" : "verify-elsewhere")
                .data("account", email)
                .form(visit.journey().at(PATH), fields)
                .link("link.resend", visit.journey().at(RESEND));
    }
}
