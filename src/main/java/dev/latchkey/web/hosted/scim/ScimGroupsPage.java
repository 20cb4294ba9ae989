package dev.latchkey.web.hosted.scim;

import dev.latchkey.organization.scim.store.ScimGroupView;
import dev.latchkey.organization.scim.sync.GroupMappings;
import dev.latchkey.organization.scim.sync.GroupRoleRequest;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.paging.SearchRequest;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.organization.Listing;
import dev.latchkey.web.hosted.organization.Team;
import dev.latchkey.web.hosted.organization.TeamForms;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The directory's groups, and the role that each gives. */
@Path(TeamForms.ALL + "/{id}/scim/groups")
@PageRoutes(optional = true)
public class ScimGroupsPage {
    private static final String ALL = "/scim/groups";

    private final TeamForms forms;
    private final ScimScreens screens;
    private final GroupMappings mappings;

    ScimGroupsPage(TeamForms forms, ScimScreens screens, GroupMappings mappings) {
        this.forms = forms;
        this.screens = screens;
        this.mappings = mappings;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list(@RestPath UUID id, @BeanParam SearchRequest asked) {
        return forms.within(id, team -> {
            Screen page = screens.page(team, "groups").saysWhatWasDone();
            return Listing.whole(
                    page,
                    team.path(ALL),
                    asked,
                    mappings.list(team.agent(), id, asked).map(group -> row(team, group, page.words())));
        });
    }

    @GET
    @Path("/{group}")
    @Public
    @Operation(hidden = true)
    public Response show(@RestPath UUID id, @RestPath UUID group) {
        return forms.within(id, team -> form(team, group).show());
    }

    @POST
    @Path("/{group}")
    @Public
    @Operation(hidden = true)
    public Response map(@RestPath UUID id, @RestPath UUID group, InputStream body) {
        return forms.within(
                id,
                team -> form(team, group).submit(PostedForm.read(body), entries -> {
                    mappings.map(team.agent(), id, group, entries.as(GroupRoleRequest.class));
                    return screens.goTo(team, ALL + "?done=mapped");
                }));
    }

    private Screen form(Team team, UUID id) {
        ScimGroupView group = mappings.get(team.agent(), team.id(), id);
        Screen page = screens.page(team, "group").data("account", group.displayName());
        List<Field.Choice> choices = new ArrayList<>(forms.roleChoice(team, "").choices());
        choices.add(0, new Field.Choice("", page.words().text("groups.none")));
        return page.form(
                team.path(ALL + "/" + id),
                Field.choice("role", choices).optional().value(group.role()));
    }

    private Row row(Team team, ScimGroupView group, Words words) {
        String role = group.role();
        return Row.of(group.displayName())
                .icon("team")
                .detail(
                        role == null
                                ? words.text("groups.none")
                                : TeamForms.roleName(role, forms.screen("team").words()),
                        words.text("groups.members") + " " + group.memberCount())
                .action(Action.link("members.change", team.path(ALL + "/" + group.id())));
    }
}
