package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.organization.sso.SsoConnections;
import dev.latchkey.organization.sso.SsoRequest;
import dev.latchkey.organization.sso.SsoView;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** An organisation's single sign-on: what to paste at the provider, its settings, and a test. */
@Path(TeamForms.ALL + "/{id}/sso")
@PageRoutes(optional = true)
public class ConnectionPage implements TeamSection {
    private final TeamForms forms;
    private final SsoConnections connections;

    ConnectionPage(TeamForms forms, SsoConnections connections) {
        this.forms = forms;
        this.connections = connections;
    }

    @Override
    public int order() {
        return 60;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.WRITE_SSO)) {
            return Optional.empty();
        }
        Screen section = forms.section(team, "sso");
        return Optional.of(connections
                .find(team.agent(), team.id())
                .map(connection -> section.rows(List.of(rowOf(team, connection, section.words())))
                        .action(Action.post("sso.test", team.path("/sso/test")))
                        .action(Action.link("sso-removal.button", team.path("/sso/remove"))
                                .dangerous()))
                .orElseGet(() -> section.action(Action.link("sso.new", team.path("/sso")))));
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
    public Response save(@RestPath UUID id, InputStream body) {
        return forms.within(
                id,
                team -> form(team).submit(PostedForm.read(body), entries -> {
                    connections.put(team.agent(), id, entries.as(SsoRequest.class));
                    return forms.done(team, "organization");
                }));
    }

    /** What is wrong is for whoever runs the provider, and so is in English. */
    @POST
    @Path("/test")
    @Public
    @Operation(hidden = true)
    public Response test(@RestPath UUID id) {
        return forms.within(id, team -> {
            String problem = connections.test(team.agent(), id).problem();
            return problem == null
                    ? forms.page(team, "sso-works").done().show()
                    : form(team).warning("sso.failed").data("problem", problem).show();
        });
    }

    @GET
    @Path("/remove")
    @Public
    @Operation(hidden = true)
    public Response offerRemoval(@RestPath UUID id) {
        return forms.within(id, team -> {
            connections.get(team.agent(), id);
            return forms.page(team, "sso-removal")
                    .dangerousForm(team.path("/sso/remove"), List.of())
                    .show();
        });
    }

    @POST
    @Path("/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id) {
        return forms.within(id, team -> {
            AccountForms.unlessGone(() -> connections.delete(team.agent(), id));
            return forms.done(team, "gone");
        });
    }

    private Screen form(Team team) {
        Optional<SsoView> present = connections.find(team.agent(), team.id());
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("issuer", "off").value(present.map(SsoView::issuer).orElse("")),
                Field.text("client_id", "off")
                        .value(present.map(SsoView::clientId).orElse("")),
                Field.of("client_secret", Field.Kind.PASSWORD, "off").optional(),
                Field.choice("default_role", forms.roleChoice(team, "").choices())
                        .value(present.map(SsoView::defaultRole).orElse(OrganizationRoles.MEMBER))));
        present.filter(connection -> connection.lastSigninAt() != null)
                .ifPresent(connection ->
                        fields.add(Field.checkbox("enforced").value(connection.enforced() ? "true" : "")));
        present.filter(connection -> team.standing().holds(OrganizationPermissions.DELETE))
                .ifPresent(connection ->
                        fields.add(Field.checkbox("signs_in_owners").value(connection.signsInOwners() ? "true" : "")));
        return forms.page(team, "connection")
                .template("organizations/paste")
                .data("values", List.of(new Field.Choice(connections.redirectUriOf(team.id()), "connection.redirect")))
                .form(team.path("/sso"), fields);
    }

    private static Row rowOf(Team team, SsoView connection, Words words) {
        return Row.of(connection.issuer())
                .icon("oidc")
                .badge(connection.enforced() ? words.text("badge.enforced") : null)
                .detail(
                        connection.lastSigninAt() == null
                                ? words.text("sso.unused")
                                : words.text("sso.used") + " " + words.date(connection.lastSigninAt()))
                .action(Action.link("general.edit", team.path("/sso")));
    }
}
