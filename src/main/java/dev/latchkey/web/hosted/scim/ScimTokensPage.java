package dev.latchkey.web.hosted.scim;

import dev.latchkey.organization.domain.Jurisdiction;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.scim.token.ScimTokenRequest;
import dev.latchkey.organization.scim.token.ScimTokenView;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import dev.latchkey.web.hosted.organization.Team;
import dev.latchkey.web.hosted.organization.TeamForms;
import dev.latchkey.web.hosted.organization.TeamSection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The address and the tokens that a directory is given. */
@Path(TeamForms.ALL + "/{id}/scim/tokens")
@PageRoutes(optional = true)
public class ScimTokensPage implements TeamSection {
    private final TeamForms forms;
    private final ScimScreens screens;
    private final ScimTokens tokens;
    private final Jurisdiction jurisdiction;
    private final String address;

    ScimTokensPage(
            TeamForms forms, ScimScreens screens, ScimTokens tokens, Jurisdiction jurisdiction, SiteConfig site) {
        this.forms = forms;
        this.screens = screens;
        this.tokens = tokens;
        this.jurisdiction = jurisdiction;
        this.address = ScimTokens.addressAt(site);
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response offer(@RestPath UUID id) {
        return forms.within(id, team -> form(team).show());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response create(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> form(team).submit(PostedForm.read(body), entries -> {
                    ScimTokenView made = tokens.create(team.agent(), id, entries.as(ScimTokenRequest.class));
                    return screens.page(team, "made")
                            .done()
                            .template("scim/token")
                            .data("address", address)
                            .data("token", Objects.requireNonNull(made.token()))
                            .show();
                }));
    }

    @POST
    @Path("/{token}/delete")
    @Public
    @Operation(hidden = true)
    public Response delete(@RestPath UUID id, @RestPath UUID token) {
        return forms.within(id, team -> {
            AccountForms.unlessGone(() -> tokens.delete(team.agent(), id, token));
            return screens.goTo(team, "#scim");
        });
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.WRITE_SSO)) {
            return Optional.empty();
        }
        Screen section = screens.section("scim");
        return Optional.of(section.template("scim/section")
                .data("address", address)
                .data("needsDomain", jurisdiction.domainsOf(team.id()).isEmpty())
                .rows(tokens.list(team.agent(), team.id(), new PageRequest())
                        .map(token -> row(team, token, section.words()))
                        .data())
                .action(Action.link("token.heading", team.path("/scim/tokens")))
                .action(Action.link("groups.heading", team.path("/scim/groups"))));
    }

    private Screen form(Team team) {
        return screens.page(team, "token")
                .form(team.path("/scim/tokens"), Field.text("name", "off").optional());
    }

    private static Row row(Team team, ScimTokenView token, Words words) {
        Instant used = token.lastUsedAt();
        return Row.of(token.name())
                .icon("key")
                .detail(
                        used == null
                                ? words.text("scim.unused")
                                : words.text("scim.used") + " "
                                        + words.time(used, team.caller().account()))
                .action(Action.post("scim.delete", team.path("/scim/tokens/" + token.id() + "/delete"))
                        .dangerous());
    }
}
