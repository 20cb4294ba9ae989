package dev.latchkey.web.hosted.signin;

import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.social.BrowserFlow;
import dev.latchkey.signin.social.ExchangeRequest;
import dev.latchkey.signin.social.OAuthResource;
import dev.latchkey.signin.social.SocialSignin;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The pages are an app like any other to social sign-in: they start a flow with PKCE, and trade its code. */
@Path(SocialPage.PATH)
@PageRoutes(optional = true)
public class SocialPage {
    static final String PATH = "/signin/social";

    private final EntryScreens entry;
    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;
    private final ProviderTrips trips;
    private final ApiThrottle throttle;
    private final BrowserFlow flow;
    private final SocialSignin signin;
    private final SocialConsents consents;
    private final OwnSignups ownSignups;
    private final AccountRepository accounts;

    SocialPage(
            EntryScreens entry,
            Screens screens,
            Visit visit,
            Arrivals arrivals,
            ProviderTrips trips,
            ApiThrottle throttle,
            BrowserFlow flow,
            SocialSignin signin,
            SocialConsents consents,
            OwnSignups ownSignups,
            AccountRepository accounts) {
        this.entry = entry;
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
        this.trips = trips;
        this.throttle = throttle;
        this.flow = flow;
        this.signin = signin;
        this.consents = consents;
        this.ownSignups = ownSignups;
        this.accounts = accounts;
    }

    @GET
    @Path("/{provider}")
    @Public
    @Operation(hidden = true)
    public Response start(@RestPath String provider) {
        ProviderName name = ProviderName.inPath(provider);
        try {
            return trips.start(
                    verifier -> flow.startSigninFromPage(name, visit.journey().at(PATH), verifier));
        } catch (ApiException refusal) {
            return failed(refusal.code());
        }
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response back() {
        Optional<String> code = visit.parameter("code");
        if (code.isPresent()) {
            return exchange(code.get());
        }
        String error = visit.parameter("error").orElse("access_denied");
        if (error.equals("access_denied")) {
            return screens.redirect(visit.journey().at("/signin"));
        }
        return arrivals.unlessSignedIn(() -> failed(Arrays.stream(ErrorCode.values())
                .filter(known -> known.name().equalsIgnoreCase(error) && known != ErrorCode.INTERNAL_ERROR)
                .findFirst()
                .orElse(ErrorCode.VERIFICATION_FAILED)));
    }

    private Response exchange(String code) {
        ExchangeRequest request = new ExchangeRequest();
        request.code = code;
        request.codeVerifier = trips.verifier();
        AtomicReference<Account> identified = new AtomicReference<>();
        try {
            throttle.as(OAuthResource.class, "exchange");
            return arrivals.after(signin.withCode(request, userId -> {
                        Account account = accounts.get(userId);
                        consents.recordIfNew(account);
                        identified.set(account);
                    })
                    .orThrow());
        } catch (ApiException refusal) {
            return refusal.code() == ErrorCode.EMAIL_NOT_VERIFIED
                    ? ownSignups.askForCode(Objects.requireNonNull(identified.get()))
                    : arrivals.unlessSignedIn(() -> failed(refusal.code()));
        }
    }

    /** Above the form, since none of its fields is at fault. */
    private Response failed(ErrorCode code) {
        Screen screen = entry.signin();
        String key = Stream.of("social.error." + code, "error." + code)
                .filter(known -> screen.words().find(known).isPresent())
                .findFirst()
                .orElse("social.error.VERIFICATION_FAILED");
        return screen.warning(key).status(code.status()).show();
    }
}
