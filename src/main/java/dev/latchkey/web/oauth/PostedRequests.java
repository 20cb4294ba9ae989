package dev.latchkey.web.oauth;

import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Screens;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** A post from a client's origin brings none of our cookies, so the browser is asked to come again by a GET. */
@Path("/oauth")
public class PostedRequests {
    private final Screens screens;

    PostedRequests(Screens screens) {
        this.screens = screens;
    }

    @POST
    @Path("/authorize")
    @Public
    @Operation(hidden = true)
    public Response authorize(InputStream body) {
        return screens.redirect("/oauth/authorize?" + PostedForm.read(body).asQuery());
    }

    @POST
    @Path("/logout")
    @Public
    @Operation(hidden = true)
    public Response logOut(InputStream body) {
        return screens.redirect("/oauth/logout?" + PostedForm.read(body).asQuery());
    }

    @ServerExceptionMapper
    Response refusal(ApiException refusal) {
        return screens.failure(refusal.code()).show();
    }
}
