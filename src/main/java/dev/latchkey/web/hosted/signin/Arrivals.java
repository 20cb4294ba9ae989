package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.web.hosted.PageCookie;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes a browser on from any way in: to the second factor, or with its session to where it was going. */
@ApplicationScoped
public class Arrivals {
    private final Screens screens;
    private final Visit visit;
    private final SessionCookies cookies;
    private final BrowserSessions browser;

    Arrivals(Screens screens, Visit visit, SessionCookies cookies, BrowserSessions browser) {
        this.screens = screens;
        this.visit = visit;
        this.cookies = cookies;
        this.browser = browser;
    }

    public Response after(SigninResult result) {
        if (result instanceof SigninResult.NeedsSecondFactor challenge) {
            visit.set(PageCookie.SECOND_FACTOR, challenge.mfaToken());
            return screens.redirect(visit.journey().withoutHint().at(SecondFactorPage.PATH));
        }
        keep((SigninResult.Complete) result);
        return screens.onward();
    }

    /** The session goes into the cookies of cookie mode. No token of it is ever in a page. */
    public void keep(SigninResult.Complete result) {
        visit.setCookies(cookies.holding(result));
        Stream.of(PageCookie.JOURNEY, PageCookie.SECOND_FACTOR, PageCookie.SIGNUP)
                .forEach(visit::clear);
    }

    /** Someone who comes back to a step, by Back or in another tab, after they have signed in, goes straight on. */
    Response unlessSignedIn(Supplier<Response> step) {
        return signedIn().isPresent() ? screens.onward() : step.get();
    }

    /** For a form that another tab may have sent first, which spent its code or opened its session. */
    Response unlessSignedInAs(String email, Supplier<Response> step) {
        return signedIn().filter(account -> account.email().equals(email)).isPresent() ? screens.onward() : step.get();
    }

    /** For a step that is about the address in {@code login_hint}. Without one, the browser goes to {@code start}. */
    Response withAddress(String start, Function<String, Response> step) {
        return unlessSignedIn(() -> Optional.ofNullable(visit.journey().loginHint())
                .flatMap(TextFormat.EMAIL::clean)
                .map(step)
                .orElseGet(() -> screens.redirect(visit.journey().at(start))));
    }

    private Optional<Account> signedIn() {
        return visit.journey().asksFreshSignin()
                ? Optional.empty()
                : browser.current().map(LiveSession::account);
    }
}
