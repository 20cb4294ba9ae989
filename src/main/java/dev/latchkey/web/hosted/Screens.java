package dev.latchkey.web.hosted;

import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Begins a page, or sends the browser to one. Paths are given without the prefix of {@code PUBLIC_URL}. */
@ApplicationScoped
public class Screens {
    private final Layout layout;
    private final Visit visit;
    private final RequestParser parser;
    private final SiteConfig site;
    private final PagesConfig config;

    Screens(Layout layout, Visit visit, RequestParser parser, SiteConfig site, PagesConfig config) {
        this.layout = layout;
        this.visit = visit;
        this.parser = parser;
        this.site = site;
        this.config = config;
    }

    public Screen of(String bundle, String name) {
        return new Screen(layout, visit, parser, bundle, name).with("app", site.appName());
    }

    /** The page for a refusal that no form can explain. */
    public Screen failure(ErrorCode code) {
        String name =
                switch (code) {
                    case VERIFICATION_FAILED -> "failed.link";
                    case RATE_LIMITED, UNAVAILABLE, INTERNAL_ERROR -> "failed.busy";
                    case ACCOUNT_LOCKED, ACCOUNT_DEACTIVATED, ACCOUNT_DELETED, USER_BANNED -> "failed.account";
                    case SSO_REQUIRED -> "failed.sso";
                    case FORBIDDEN -> "failed.origin";
                    case NOT_FOUND, NOT_CONFIGURED -> "failed.missing";
                    default -> "failed.request";
                };
        Screen screen = of("hosted", name).failed().status(code.status());
        return areHosted() ? screen.link("link.home", "/") : screen;
    }

    public Response redirect(String path) {
        return redirectTo(site.prefix() + path);
    }

    /** To an address that the caller has checked. */
    public Response redirectTo(String location) {
        return layout.withCookies(Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, location));
    }

    /** To where the journey was to end. */
    public Response onward() {
        ReturnTo returnTo = visit.journey().returnTo();
        return returnTo == null ? redirect(Journey.ACCOUNT) : redirectTo(returnTo.location());
    }

    /** With {@code fresh}, the form is shown even to someone who is signed in. */
    public Response toSignin(String backTo, @Nullable String loginHint, @Nullable String uiLocales, boolean fresh) {
        return redirect(signinPath(backTo, loginHint, uiLocales, fresh));
    }

    public String signinPath(String backTo, @Nullable String loginHint, @Nullable String uiLocales, boolean fresh) {
        ReturnTo back = backTo.equals(Journey.ACCOUNT) ? null : new ReturnTo(site.prefix() + backTo, false);
        return new Journey(back, loginHint, uiLocales, fresh).at("/signin");
    }

    /** Whether {@code /signin} and its neighbours are served. */
    public boolean areHosted() {
        return config.enabled();
    }
}
