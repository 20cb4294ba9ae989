package dev.latchkey.web.oauth;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.oauth.grant.ConnectedApps;
import dev.latchkey.platform.access.Public;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visitors;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** "Connected apps" in {@code /account}. */
@Path("/account/apps")
@PageRoutes(optional = true)
public class AppsSection implements AccountSection {
    private final ConnectedApps apps;
    private final Screens screens;
    private final Visitors visitors;

    AppsSection(ConnectedApps apps, Screens screens, Visitors visitors) {
        this.apps = apps;
        this.screens = screens;
        this.visitors = visitors;
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = screens.of(StepPages.BUNDLE, "apps");
        Words words = section.words();
        List<Row> rows = apps.of(caller.id()).stream()
                .map(app -> Row.of(app.name())
                        .detail(
                                words.text("apps.since") + " " + words.date(app.createdAt()),
                                app.scopes().isEmpty() ? null : String.join(", ", app.scopes()))
                        .action(Action.post("apps.remove", "/account/apps/" + app.id() + "/remove")
                                .dangerous()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(section.rows(rows));
    }

    @POST
    @Path("/{id}/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id) {
        apps.disconnect(visitors.require().id(), id.toString());
        return screens.redirect("/account?done=removed");
    }
}
