package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.organization.membership.ActiveOrganization;
import dev.latchkey.organization.membership.Members;
import dev.latchkey.organization.membership.OrganizationFields;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Organizations;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.db.Patience;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import io.quarkus.arc.All;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** One organisation: a glimpse of all that this member may see, and its own name, leaving and deletion. */
@Path(TeamForms.ALL)
@PageRoutes(optional = true)
public class TeamPage {
    private final TeamForms forms;
    private final Organizations organizations;
    private final Members members;
    private final ActiveOrganization active;
    private final List<TeamSection> sections;

    TeamPage(
            TeamForms forms,
            Organizations organizations,
            Members members,
            ActiveOrganization active,
            @All List<TeamSection> sections) {
        this.forms = forms;
        this.organizations = organizations;
        this.members = members;
        this.active = active;
        this.sections = sections;
    }

    @GET
    @Path("/{id}")
    @Public
    @Operation(hidden = true)
    public Response show(@RestPath UUID id) {
        return forms.within(
                id,
                team -> forms.section(team, "team")
                        .saysWhatWasDone()
                        .action(Action.link("account.back", Journey.ACCOUNT))
                        .sections(Stream.concat(
                                        Stream.of(general(team)),
                                        sections.stream()
                                                .sorted(Comparator.comparingInt(TeamSection::order))
                                                .flatMap(section -> section.section(team).stream()))
                                .toList())
                        .show());
    }

    @POST
    @Path("/{id}/switch")
    @Public
    @Operation(hidden = true)
    public Response actIn(@RestPath UUID id) {
        return forms.within(id, team -> {
            active.choose(team.caller(), id);
            return forms.backToAccount();
        });
    }

    @GET
    @Path("/{id}/edit")
    @Public
    @Operation(hidden = true)
    public Response offerEdit(@RestPath UUID id) {
        return forms.within(id, team -> edit(team).show());
    }

    @POST
    @Path("/{id}/edit")
    @Public
    @Operation(hidden = true)
    public Response save(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> edit(team).submit(PostedForm.read(body), entries -> {
                    organizations.update(team.agent(), id, entries.as(OrganizationFields.class));
                    return forms.done(team, "organization");
                }));
    }

    @GET
    @Path("/{id}/leave")
    @Public
    @Operation(hidden = true)
    public Response offerLeaving(@RestPath UUID id) {
        return forms.within(id, team -> leaving(team).show());
    }

    @POST
    @Path("/{id}/leave")
    @Public
    @Operation(hidden = true)
    public Response leave(@RestPath UUID id) {
        return forms.within(
                id,
                team -> leaving(team).attempt(() -> {
                    members.remove(team.agent(), id, team.caller().id());
                    return forms.backToAccount();
                }));
    }

    @GET
    @Path("/{id}/delete")
    @Public
    @Operation(hidden = true)
    public Response offerDeletion(@RestPath UUID id) {
        return forms.within(id, team -> deletion(team).show());
    }

    @POST
    @Path("/{id}/delete")
    @Public
    @Operation(hidden = true)
    public Response delete(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> deletion(team).submit(PostedForm.read(body), entries -> {
                    if (!entries.text("confirmation")
                            .strip()
                            .equalsIgnoreCase(team.organization().slug())) {
                        throw ApiException.invalid("confirmation", "must be the slug");
                    }
                    Patience.LONG.run(() -> organizations.delete(team.agent(), id));
                    return forms.backToAccount();
                }));
    }

    private Screen general(Team team) {
        Screen section = forms.section(team, "general");
        OrganizationView organization = team.organization();
        OrganizationClaims current = team.caller().session().organization();
        boolean isActive = current != null && current.id().equals(team.id());
        Row row = Row.of(organization.name())
                .icon("team")
                .badge(isActive ? section.words().text("badge.active") : null)
                .detail(
                        TeamForms.roleName(Objects.requireNonNull(organization.role()), section.words()),
                        organization.slug());
        section.rows(List.of(
                        team.standing().holds(OrganizationPermissions.WRITE)
                                ? row.action(Action.link("general.edit", team.path("/edit")))
                                : row))
                .action(
                        isActive
                                ? Action.post("general.personal", TeamForms.ALL + "/personal")
                                : Action.post("organizations.switch", team.path("/switch")))
                .action(Action.link("leave.button", team.path("/leave")).dangerous());
        return team.standing().holds(OrganizationPermissions.DELETE)
                ? section.action(
                        Action.link("delete.button", team.path("/delete")).dangerous())
                : section;
    }

    private Screen edit(Team team) {
        team.standing().require(OrganizationPermissions.WRITE);
        return forms.page(team, "edit")
                .form(
                        team.path("/edit"),
                        Field.text("name", "organization")
                                .value(team.organization().name()),
                        Field.text("slug", "off").value(team.organization().slug()));
    }

    private Screen leaving(Team team) {
        return forms.page(team, "leave").dangerousForm(team.path("/leave"), List.of());
    }

    private Screen deletion(Team team) {
        team.standing().require(OrganizationPermissions.DELETE);
        return forms.page(team, "delete")
                .with("slug", team.organization().slug())
                .dangerousForm(team.path("/delete"), List.of(Field.text("confirmation", "off")));
    }
}
