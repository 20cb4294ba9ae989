package dev.latchkey.web.oauth;

import dev.latchkey.oauth.logout.Logouts;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/oauth")
@PageRoutes
public class LogoutPages {
    private static final List<String> CARRIED =
            List.of("id_token_hint", "client_id", "post_logout_redirect_uri", "state", "ui_locales");

    private final Logouts logouts;
    private final StepPages pages;
    private final Screens screens;

    LogoutPages(Logouts logouts, StepPages pages, Screens screens) {
        this.logouts = logouts;
        this.pages = pages;
        this.screens = screens;
    }

    @GET
    @Path("/logout")
    @Public
    @Tag(name = "OpenID provider")
    @Operation(
            operationId = "logOut",
            summary = "Where a client sends the browser to sign out",
            description = "It also takes client_id, state and ui_locales, and the same as a posted form.")
    @Parameter(name = "id_token_hint", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @Parameter(name = "post_logout_redirect_uri", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.STRING))
    @APIResponse(responseCode = "200", description = "A page that asks first, or says that the person is signed out.")
    @APIResponse(responseCode = "303", description = "With a valid hint: to the post_logout_redirect_uri, with state.")
    @Refuses(ErrorCode.UNAVAILABLE)
    public Response logOut(@Context RoutingContext request) {
        return answer(Parameters.ofQuery(request), false);
    }

    @POST
    @Path("/logout/confirm")
    @Public
    @Operation(hidden = true)
    public Response confirm(InputStream body) {
        return answer(new Parameters(PostedForm.read(body)), true);
    }

    private Response answer(Parameters request, boolean isConfirmed) {
        try {
            return show(logouts.logOut(request, isConfirmed), request);
        } catch (OAuthException refusal) {
            return pages.error(refusal).show();
        }
    }

    private Response show(Logouts.Result result, Parameters request) {
        if (result instanceof Logouts.Result.Back back) {
            return screens.redirectTo(back.url());
        }
        if (result instanceof Logouts.Result.Ask ask) {
            List<Field> carried = CARRIED.stream()
                    .flatMap(name -> request.find(name).map(value -> Field.hidden(name, value)).stream())
                    .toList();
            return page("logout", request, ask.isAddressRefused())
                    .reader(ask.account())
                    .data("account", ask.account().email())
                    .form("/oauth/logout/confirm", carried)
                    .leadsAway()
                    .show();
        }
        return page("logged-out", request, ((Logouts.Result.Done) result).isAddressRefused())
                .done()
                .show();
    }

    private Screen page(String name, Parameters request, boolean isAddressRefused) {
        Screen page = screens.of(StepPages.BUNDLE, name)
                .locales(request.find("ui_locales").orElse(null));
        return isAddressRefused ? page.warning("logout.refused") : page;
    }
}
