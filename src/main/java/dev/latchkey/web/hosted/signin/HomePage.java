package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.platform.access.Public;
import dev.latchkey.signin.signup.SignupPolicy;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import io.quarkus.runtime.LaunchMode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/")
@PageRoutes(optional = true)
public class HomePage {
    private final Screens screens;
    private final BrowserSessions browser;
    private final SignupPolicy signup;

    HomePage(Screens screens, BrowserSessions browser, SignupPolicy signup) {
        this.screens = screens;
        this.browser = browser;
        this.signup = signup;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        Screen home = screens.of("signin", "home")
                .template("hosted/home")
                .data("offersSignup", signup.isOpen())
                .data("isDevMode", LaunchMode.current().isDevOrTest());
        browser.current()
                .map(LiveSession::account)
                .ifPresent(account -> home.reader(account).data("account", account.email()));
        return home.show();
    }
}
