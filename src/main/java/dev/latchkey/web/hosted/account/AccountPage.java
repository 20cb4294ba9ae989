package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.platform.access.Public;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visitors;
import io.quarkus.arc.All;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Journey.ACCOUNT)
@PageRoutes(optional = true)
public class AccountPage {
    private final Screens screens;
    private final Visitors visitors;
    private final List<AccountSection> sections;
    private final Sessions sessions;

    AccountPage(Screens screens, Visitors visitors, @All List<AccountSection> sections, Sessions sessions) {
        this.screens = screens;
        this.visitors = visitors;
        this.sections = sections;
        this.sessions = sessions;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show() {
        Caller caller = visitors.require();
        return screens.of("account", "account")
                .saysWhatWasDone()
                .action(Action.post("account.signout", "/account/signout"))
                .sections(sections.stream()
                        .sorted(Comparator.comparingInt(AccountSection::order))
                        .flatMap(section -> section.of(caller).stream())
                        .toList())
                .show();
    }

    @POST
    @Path("/signout")
    @Public
    @Operation(hidden = true)
    public Response signOut() {
        Caller caller = visitors.require();
        sessions.end(caller.id(), caller.session().id(), EndReason.SIGNOUT, SecurityEvent.SIGNOUT);
        return screens.redirect("/signin?done=signout");
    }
}
