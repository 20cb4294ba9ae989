package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.membership.Organizations;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Who changed what in an organisation. */
@Path(TeamForms.ALL + "/{id}/log")
@PageRoutes(optional = true)
public class TeamLogPage implements TeamSection {
    private final TeamForms forms;
    private final Organizations organizations;

    TeamLogPage(TeamForms forms, Organizations organizations) {
        this.forms = forms;
        this.organizations = organizations;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list(@RestPath UUID id, @BeanParam SearchRequest asked) {
        return forms.within(id, team -> {
            Screen page = forms.page(team, "log");
            return Listing.whole(page, team.path("/log"), asked, rows(team, asked, page.words()));
        });
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.WRITE)) {
            return Optional.empty();
        }
        Screen section = forms.section(team, "log");
        return Optional.of(
                Listing.glimpse(section, team.path("/log"), rows(team, Listing.firstFew(), section.words())));
    }

    private Page<Row> rows(Team team, SearchRequest asked, Words words) {
        return organizations.logOf(team.agent(), team.id(), asked).map(entry -> {
            String role = entry.details().get("role");
            String actor = entry.actorEmail() == null ? words.text("log.by." + entry.actorType()) : entry.actorEmail();
            return Row.of(words.text("log." + entry.action()))
                    .detail(
                            entry.email(),
                            role == null
                                    ? entry.details()
                                            .getOrDefault(
                                                    "domain", entry.details().get("name"))
                                    : TeamForms.roleName(role, words),
                            words.text("log.by") + " " + actor,
                            words.time(entry.createdAt(), team.caller().account()));
        });
    }
}
