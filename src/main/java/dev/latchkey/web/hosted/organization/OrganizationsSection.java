package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.organization.invitation.InvitationAnswer;
import dev.latchkey.organization.invitation.InvitationView;
import dev.latchkey.organization.invitation.ReceivedInvitations;
import dev.latchkey.organization.membership.ActiveOrganization;
import dev.latchkey.organization.membership.NewOrganization;
import dev.latchkey.organization.membership.OrganizationConfig;
import dev.latchkey.organization.membership.Organizations;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Visitors;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The organisations that someone belongs to or is invited to, and making a new one. */
@Path(TeamForms.ALL)
@PageRoutes(optional = true)
public class OrganizationsSection implements AccountSection {
    private static final int INVITATIONS_SHOWN = 20;

    private final TeamForms forms;
    private final Visitors visitors;
    private final Organizations organizations;
    private final OrganizationConfig config;
    private final ActiveOrganization active;
    private final ReceivedInvitations invitations;

    OrganizationsSection(
            TeamForms forms,
            Visitors visitors,
            Organizations organizations,
            OrganizationConfig config,
            ActiveOrganization active,
            ReceivedInvitations invitations) {
        this.forms = forms;
        this.visitors = visitors;
        this.organizations = organizations;
        this.config = config;
        this.active = active;
        this.invitations = invitations;
    }

    @Override
    public int order() {
        return 15;
    }

    /** A deployment that has no organisations shows nothing of them. */
    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.screen("organizations");
        Page<Row> joined = rows(caller, Listing.firstFew(), section.words());
        List<Row> rows = Stream.concat(
                        invitations.of(caller.account()).stream()
                                .limit(INVITATIONS_SHOWN)
                                .map(invitation -> rowOf(invitation, section.words())),
                        joined.data().stream())
                .toList();
        Listing.glimpse(section, TeamForms.ALL, joined.with(rows));
        if (config.letsCreate(caller)) {
            return Optional.of(section.action(Action.link("organizations.create", TeamForms.ALL + "/new")));
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(section);
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list(@BeanParam SearchRequest asked) {
        Caller caller = visitors.require();
        Screen page = forms.screen("organizations").link("account.back", Journey.ACCOUNT);
        return Listing.whole(page, TeamForms.ALL, asked, rows(caller, asked, page.words()));
    }

    @GET
    @Path("/new")
    @Public
    @Operation(hidden = true)
    public Response offerCreation() {
        visitors.require();
        return creation().show();
    }

    @POST
    @Path("/new")
    @Public
    @Operation(hidden = true)
    public Response create(InputStream body) {
        Caller caller = visitors.require();
        return creation().submit(PostedForm.read(body), entries -> {
            UUID id = organizations
                    .create(caller, entries.as(NewOrganization.class))
                    .id();
            active.choose(caller, id);
            visitors.renewTokens();
            return forms.within(id, team -> forms.done(team, "created"));
        });
    }

    @POST
    @Path("/personal")
    @Public
    @Operation(hidden = true)
    public Response actInNone() {
        active.choose(visitors.require(), null);
        return forms.backToAccount();
    }

    @POST
    @Path("/invitations/{id}/accept")
    @Public
    @Operation(hidden = true)
    public Response accept(@RestPath UUID id) {
        Caller caller = visitors.require();
        return answering(() -> active.choose(
                caller,
                invitations.accept(caller.id(), new InvitationAnswer(null, id)).id()));
    }

    @POST
    @Path("/invitations/{id}/decline")
    @Public
    @Operation(hidden = true)
    public Response decline(@RestPath UUID id) {
        Caller caller = visitors.require();
        return answering(() -> invitations.decline(caller.account(), new InvitationAnswer(null, id)));
    }

    /** After a second click, or in another tab, the list shows what became of it. */
    private Response answering(Runnable answer) {
        AccountForms.unlessGone(answer);
        return forms.backToAccount();
    }

    private Screen creation() {
        return forms.screen("create")
                .form(
                        TeamForms.ALL + "/new",
                        Field.text("name", "organization"),
                        Field.text("slug", "off").optional())
                .link("account.back", Journey.ACCOUNT);
    }

    private Page<Row> rows(Caller caller, SearchRequest asked, Words words) {
        OrganizationClaims current = caller.session().organization();
        return organizations.ofUser(caller.id(), asked).map(organization -> {
            String path = TeamForms.ALL + "/" + organization.id();
            Row row = Row.of(organization.name())
                    .icon("team")
                    .detail(
                            TeamForms.roleName(Objects.requireNonNull(organization.role()), words),
                            organization.slug());
            return (current != null && current.id().equals(organization.id())
                            ? row.badge(words.text("badge.active"))
                            : row.action(Action.post("organizations.switch", path + "/switch")))
                    .action(Action.link("organizations.open", path));
        });
    }

    private static Row rowOf(InvitationView invitation, Words words) {
        String path = TeamForms.ALL + "/invitations/" + invitation.id();
        return InvitationPage.describe(invitation, words)
                .action(Action.post("invitation.button", path + "/accept"))
                .action(Action.post("invitation.decline", path + "/decline"));
    }
}
