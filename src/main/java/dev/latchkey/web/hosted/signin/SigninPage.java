package dev.latchkey.web.hosted.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.organization.sso.SsoConnection;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.text.Domains;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.gate.PasswordSignin;
import dev.latchkey.signin.gate.SigninRequest;
import dev.latchkey.signin.gate.SigninResource;
import dev.latchkey.signin.passkey.PasskeySignin;
import dev.latchkey.signin.passkey.PasskeySigninRequest;
import dev.latchkey.signin.passkey.PasskeySigninResource;
import dev.latchkey.signin.recovery.ReactivateRequest;
import dev.latchkey.signin.recovery.Reactivation;
import dev.latchkey.signin.recovery.ReactivationResource;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Entries;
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
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Sign-in by password and by passkey, and the reactivation that a right password may lead to. */
@Path("/signin")
@PageRoutes(optional = true)
public class SigninPage {
    private static final String REACTIVATE = "/signin/reactivate";

    private final EntryScreens entry;
    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;
    private final ApiThrottle throttle;
    private final PasswordSignin passwords;
    private final PasskeySignin passkeys;
    private final Reactivation reactivation;
    private final OwnSignups ownSignups;
    private final AccountRepository accounts;
    private final RequestParser parser;
    private final WorkAddresses work;

    SigninPage(
            EntryScreens entry,
            Screens screens,
            Visit visit,
            Arrivals arrivals,
            ApiThrottle throttle,
            PasswordSignin passwords,
            PasskeySignin passkeys,
            Reactivation reactivation,
            OwnSignups ownSignups,
            AccountRepository accounts,
            RequestParser parser,
            WorkAddresses work) {
        this.entry = entry;
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
        this.throttle = throttle;
        this.passwords = passwords;
        this.passkeys = passkeys;
        this.reactivation = reactivation;
        this.ownSignups = ownSignups;
        this.accounts = accounts;
        this.parser = parser;
        this.work = work;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return arrivals.unlessSignedIn(() -> entry.signin().saysWhatWasDone().show());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response signIn(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        return arrivals.unlessSignedInAs(
                posted.text("email"), () -> entry.signin().submit(posted, this::signInWith));
    }

    @POST
    @Path("/passkey")
    @Public
    @Operation(hidden = true)
    public Response signInWithPasskey(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        try {
            throttle.as(PasskeySigninResource.class, "verify");
            PasskeySigninRequest request =
                    parser.parse(posted.text("credential").getBytes(UTF_8), PasskeySigninRequest.class);
            return arrivals.after(passkeys.verify(request).orThrow());
        } catch (ApiException refusal) {
            return refusal.code() == ErrorCode.INVALID_CREDENTIALS
                    ? entry.signin()
                            .warning("signin.passkey-unknown")
                            .status(401)
                            .show()
                    : entry.signin().refused(refusal).show();
        }
    }

    @GET
    @Path("/reactivate")
    @Public
    @Operation(hidden = true)
    public Response offerReactivation() {
        return arrivals.withAddress("/signin", email -> reactivationOf(email).show());
    }

    @POST
    @Path("/reactivate")
    @Public
    @Operation(hidden = true)
    public Response reactivate(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        return reactivationOf(posted.text("email")).submit(posted, entries -> {
            throttle.as(ReactivationResource.class, "reactivate");
            return arrivals.after(
                    reactivation.reactivate(entries.as(ReactivateRequest.class)).orThrow());
        });
    }

    /** The one input takes an email address or a username. */
    private Response signInWith(Entries entries) {
        Optional<SsoConnection> connection = work.connectionOf(entries.text("email"));
        if (entries.text("password").isEmpty()) {
            return work.sendTo(
                    connection.orElseThrow(() -> ApiException.invalid("password", "is required")),
                    entries.text("email"));
        }
        throttle.as(SigninResource.class, "signIn");
        Optional<String> username = TextFormat.USERNAME.clean(entries.text("email"));
        SigninRequest request = entries.as(
                SigninRequest.class,
                json -> username.ifPresent(name -> json.putNull("email").put("username", name)));
        try {
            return arrivals.after(passwords.signIn(request).orThrow());
        } catch (ApiException refusal) {
            return connection
                    .filter(SsoConnection::isEnforced)
                    .map(only -> work.sendTo(only, entries.text("email")))
                    .orElseGet(() -> wayOutOf(refusal, request.identifier()));
        }
    }

    /** Only the right password is told of these two states. A former spelling leaves open whose password it was. */
    private Response wayOutOf(ApiException refusal, String identifier) {
        Supplier<Account> account = () -> accounts.lastHolderOf(identifier).orElseThrow(() -> refusal);
        if (refusal.code() == ErrorCode.ACCOUNT_DEACTIVATED) {
            String email = identifier.contains("@") ? identifier : account.get().email();
            return screens.redirect(visit.journey().of(email).at(REACTIVATE));
        }
        if (refusal.code() == ErrorCode.EMAIL_NOT_VERIFIED
                && Domains.formerSpelling(identifier).isEmpty()) {
            return ownSignups.askForCode(account.get());
        }
        throw refusal;
    }

    private Screen reactivationOf(String email) {
        return screens.of("signin", "reactivate")
                .data("account", email)
                .form(
                        visit.journey().at(REACTIVATE),
                        Field.hidden("email", email),
                        Field.owner(email),
                        Field.password("password"))
                .link("link.back", visit.journey().at("/signin"));
    }
}
