package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.domain.DomainRequest;
import dev.latchkey.organization.domain.DomainView;
import dev.latchkey.organization.domain.OrganizationDomains;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** An organisation's domains, and the record that proves each. */
@Path(TeamForms.ALL + "/{id}/domains")
@PageRoutes(optional = true)
public class DomainsPage implements TeamSection {
    private final TeamForms forms;
    private final OrganizationDomains domains;
    private final Screens screens;

    DomainsPage(TeamForms forms, OrganizationDomains domains, Screens screens) {
        this.forms = forms;
        this.domains = domains;
        this.screens = screens;
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.WRITE_SSO)) {
            return Optional.empty();
        }
        Screen section = forms.section(team, "domains");
        return Optional.of(section.rows(domains.list(team.agent(), team.id()).stream()
                        .map(domain -> rowOf(team, domain, section.words()))
                        .toList())
                .action(Action.link("domains.new", team.path("/domains/new"))));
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
    public Response add(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> form(team)
                        .submit(
                                PostedForm.read(body),
                                entries -> screens.redirect(team.path("/domains/"
                                        + domains.add(team.agent(), id, entries.as(DomainRequest.class).domain)
                                                .id()))));
    }

    @GET
    @Path("/{domain}")
    @Public
    @Operation(hidden = true)
    public Response showRecord(@RestPath UUID id, @RestPath UUID domain) {
        return forms.within(id, team -> proof(team, domain).show());
    }

    @POST
    @Path("/{domain}")
    @Public
    @Operation(hidden = true)
    public Response verify(@RestPath UUID id, @RestPath UUID domain) {
        return forms.within(
                id,
                team -> proof(team, domain).attempt(() -> {
                    domains.verify(team.agent(), id, domain);
                    return forms.done(team, "domain");
                }));
    }

    @GET
    @Path("/{domain}/remove")
    @Public
    @Operation(hidden = true)
    public Response offerRemoval(@RestPath UUID id, @RestPath UUID domain) {
        return forms.within(
                id,
                team -> forms.page(team, "domain-removal")
                        .with("domain", domains.get(team.agent(), id, domain).domain())
                        .dangerousForm(team.path("/domains/" + domain + "/remove"), List.of())
                        .show());
    }

    @POST
    @Path("/{domain}/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id, @RestPath UUID domain) {
        return forms.within(id, team -> {
            AccountForms.unlessGone(() -> domains.remove(team.agent(), id, domain));
            return forms.done(team, "gone");
        });
    }

    private Screen form(Team team) {
        team.standing().require(OrganizationPermissions.WRITE_SSO);
        return forms.page(team, "domain").form(team.path("/domains/new"), Field.text("domain", "off"));
    }

    private Screen proof(Team team, UUID id) {
        DomainView domain = domains.get(team.agent(), team.id(), id);
        return forms.page(team, "proof")
                .with("domain", domain.domain())
                .template("organizations/paste")
                .data(
                        "values",
                        List.of(
                                new Field.Choice(domain.txtName(), "proof.name"),
                                new Field.Choice(domain.txtValue(), "proof.value")))
                .form(team.path("/domains/" + id));
    }

    private static Row rowOf(Team team, DomainView domain, Words words) {
        String path = team.path("/domains/" + domain.id());
        Row row = Row.of(domain.domain()).badge(words.text(domain.verified() ? "badge.verified" : "badge.unverified"));
        return (domain.verified() ? row : row.action(Action.link("proof.button", path)))
                .action(Action.link("domain-removal.button", path + "/remove").dangerous());
    }
}
