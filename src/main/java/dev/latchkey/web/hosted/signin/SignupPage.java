package dev.latchkey.web.hosted.signin;

import dev.latchkey.identity.password.PasswordCheck;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.signin.signup.SignupPolicy;
import dev.latchkey.signin.signup.SignupRequest;
import dev.latchkey.signin.signup.SignupService;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/signup")
@PageRoutes(optional = true)
public class SignupPage {
    private final EntryScreens entry;
    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;
    private final SignupForm form;
    private final SignupService service;
    private final SignupPolicy policy;
    private final OwnSignups ownSignups;
    private final AccountRepository accounts;
    private final PasswordCheck passwords;

    SignupPage(
            EntryScreens entry,
            Screens screens,
            Visit visit,
            Arrivals arrivals,
            SignupForm form,
            SignupService service,
            SignupPolicy policy,
            OwnSignups ownSignups,
            AccountRepository accounts,
            PasswordCheck passwords) {
        this.entry = entry;
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
        this.form = form;
        this.service = service;
        this.policy = policy;
        this.ownSignups = ownSignups;
        this.accounts = accounts;
        this.passwords = passwords;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return arrivals.unlessSignedIn(() -> policy.isOpen() ? entry.signup().show() : closed());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response signUp(InputStream body) {
        if (!policy.isOpen()) {
            return closed();
        }
        return entry.signup().submit(PostedForm.read(body), entries -> {
            SignupRequest request = form.read(entries);
            return ownSignups.askForCode(repeated(request).orElseGet(() -> service.signUp(request)));
        });
    }

    /** The account that this browser has already made from the same form, as it has after Back. */
    private Optional<Account> repeated(SignupRequest request) {
        return accounts.byEmail(request.email)
                .filter(account -> account.status() == UserStatus.PENDING_VERIFICATION && ownSignups.include(account))
                .filter(account -> passwords.compare(account, request.password).matches());
    }

    private Response closed() {
        return screens.of("signin", "signup-closed")
                .failed()
                .status(ErrorCode.SIGNUP_CLOSED.status())
                .link("link.signin", visit.journey().at("/signin"))
                .show();
    }
}
