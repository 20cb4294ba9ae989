package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.SessionView;
import dev.latchkey.account.sessions.DeviceSessions;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.http.Place;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/account/sessions")
@PageRoutes(optional = true)
public class SessionsSection implements AccountSection {
    private static final String PATH = "/account/sessions";

    private final AccountForms forms;
    private final DeviceSessions sessions;

    SessionsSection(AccountForms forms, DeviceSessions sessions) {
        this.forms = forms;
        this.sessions = sessions;
    }

    @Override
    public int order() {
        return 80;
    }

    /** This one, and the newest of the others. The last button ends those that are not listed too. */
    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("sessions");
        Stream<SessionView> others =
                sessions.list(caller, new PageRequest()).data().stream().filter(session -> !session.isCurrent());
        List<Row> rows = Stream.concat(Stream.of(SessionView.of(caller.session(), true)), others)
                .map(session -> rowOf(session, caller.account(), section.words()))
                .toList();
        if (rows.size() > 1) {
            section.action(Action.post("sessions.end-others", PATH + "/end-others"));
        }
        return Optional.of(section.rows(rows));
    }

    @POST
    @Path("/{id}/end")
    @Public
    @Operation(hidden = true)
    public Response end(@RestPath UUID id) {
        Caller caller = forms.caller();
        return forms.removing(() -> sessions.end(caller, id), "session");
    }

    @POST
    @Path("/end-others")
    @Public
    @Operation(hidden = true)
    public Response endOthers() {
        sessions.endOthers(forms.caller());
        return forms.done("sessions");
    }

    private static Row rowOf(SessionView session, Account reader, Words words) {
        Place place = Objects.requireNonNullElse(session.location(), Place.UNKNOWN);
        Row row = Row.of(session.deviceName())
                .icon(Set.of("mobile", "tablet").contains(session.deviceType()) ? "mobile" : "desktop")
                .detail(session.ipAddress(), place.city(), place.country(), words.time(session.lastUsedAt(), reader));
        return session.isCurrent()
                ? row.badge(words.text("badge.this-device"))
                : row.action(Action.post("sessions.end", PATH + "/" + session.id() + "/end"));
    }
}
