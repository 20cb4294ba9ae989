package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.invitation.InvitationRequest;
import dev.latchkey.organization.invitation.Invitations;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The invitations that an organisation has sent. */
@Path(TeamForms.ALL + "/{id}/invitations")
@PageRoutes(optional = true)
public class InvitationsPage implements TeamSection {
    private final TeamForms forms;
    private final Invitations invitations;

    InvitationsPage(TeamForms forms, Invitations invitations) {
        this.forms = forms;
        this.invitations = invitations;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list(@RestPath UUID id, @BeanParam SearchRequest asked) {
        return forms.within(id, team -> {
            Screen page = forms.page(team, "invitations");
            return Listing.whole(page, team.path("/invitations"), asked, rows(team, asked, page.words()));
        });
    }

    @GET
    @Path("/new")
    @Public
    @Operation(hidden = true)
    public Response offer(@RestPath UUID id) {
        return forms.within(id, team -> form(team).show());
    }

    @POST
    @Path("/new")
    @Public
    @Operation(hidden = true)
    public Response invite(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> form(team).submit(PostedForm.read(body), entries -> {
                    invitations.send(team.agent(), id, entries.as(InvitationRequest.class));
                    return forms.done(team, "invited");
                }));
    }

    @POST
    @Path("/{invitation}/revoke")
    @Public
    @Operation(hidden = true)
    public Response revoke(@RestPath UUID id, @RestPath UUID invitation) {
        return forms.within(id, team -> {
            AccountForms.unlessGone(() -> invitations.revoke(team.agent(), id, invitation));
            return forms.done(team, "revoked");
        });
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.WRITE_MEMBERS)) {
            return Optional.empty();
        }
        Screen section = forms.section(team, "invitations")
                .action(Action.link("invitations.new", team.path("/invitations/new")));
        return Optional.of(
                Listing.glimpse(section, team.path("/invitations"), rows(team, Listing.firstFew(), section.words())));
    }

    private Screen form(Team team) {
        team.standing().require(OrganizationPermissions.WRITE_MEMBERS);
        return forms.page(team, "invite")
                .form(
                        team.path("/invitations/new"),
                        Field.email("email", "off"),
                        forms.roleChoice(team, OrganizationRoles.MEMBER));
    }

    private Page<Row> rows(Team team, SearchRequest asked, Words words) {
        return invitations
                .list(team.agent(), team.id(), asked)
                .map(invitation -> Row.of(invitation.email())
                        .icon("mail")
                        .detail(
                                TeamForms.roleName(invitation.role(), words),
                                words.text("invitations.until") + " " + words.date(invitation.expiresAt()))
                        .action(Action.post(
                                "invitations.revoke", team.path("/invitations/" + invitation.id() + "/revoke"))));
    }
}
