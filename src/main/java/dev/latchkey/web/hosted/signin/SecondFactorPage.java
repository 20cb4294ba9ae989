package dev.latchkey.web.hosted.signin;

import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.PageCookie;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(SecondFactorPage.PATH)
@PageRoutes(optional = true)
public class SecondFactorPage {
    static final String PATH = "/signin/second-factor";

    private final SecondFactorForm form;
    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;

    SecondFactorPage(SecondFactorForm form, Screens screens, Visit visit, Arrivals arrivals) {
        this.form = form;
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
    }

    /** The token comes in a cookie, so that this page can be reloaded, and is in no address. */
    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        return visit.cookie(PageCookie.SECOND_FACTOR)
                .map(token -> form.screen(visit.journey().at(PATH), token).show())
                .orElseGet(() -> screens.redirect(visit.journey().at("/signin")));
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response verify(InputStream body) {
        return form.submit(visit.journey().at(PATH), PostedForm.read(body), arrivals::after);
    }
}
