package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.Organizations;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visitors;
import dev.latchkey.web.hosted.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Function;

/** What the organisations' pages have in common. */
@ApplicationScoped
public class TeamForms {
    public static final String ALL = "/account/organizations";

    private final Screens screens;
    private final Visitors visitors;
    private final Organizations organizations;
    private final OrganizationAccess access;
    private final OrganizationRoles roles;

    TeamForms(
            Screens screens,
            Visitors visitors,
            Organizations organizations,
            OrganizationAccess access,
            OrganizationRoles roles) {
        this.screens = screens;
        this.visitors = visitors;
        this.organizations = organizations;
        this.access = access;
        this.roles = roles;
    }

    public Screen screen(String name) {
        return screens.of("organizations", name);
    }

    /** Runs a page of one organisation. A refusal that no form explains gets a page that leads back to it. */
    public Response within(UUID id, Function<Team, Response> page) {
        Caller caller = visitors.require();
        Agent agent = Agent.of(caller);
        Team team = new Team(caller, organizations.get(agent, id), access.of(agent, id));
        return page(team, "refused").failed().attempt(() -> page.apply(team));
    }

    public Screen section(Team team, String name) {
        return screen(name).with("organization", team.organization().name());
    }

    public Screen page(Team team, String name) {
        return section(team, name).link("team.back", team.path(""));
    }

    /** Only the roles that this member may give. */
    public Field roleChoice(Team team, String chosen) {
        Words words = screen("team").words();
        return Field.choice(
                        "role",
                        roles.all().stream()
                                .filter(role -> team.standing().holdsAll(role.permissions()))
                                .map(role -> new Field.Choice(role.name(), roleName(role.name(), words)))
                                .toList())
                .value(chosen);
    }

    /** Back to the organisation, which then shows the text {@code saved.<what>}. */
    public Response done(Team team, String what) {
        return screens.redirect(team.path("?done=" + what));
    }

    /** Back to the account, with cookies that say which organisation is now active. */
    public Response backToAccount() {
        visitors.renewTokens();
        return screens.redirect(Journey.ACCOUNT + "#organizations");
    }

    /** The application's own roles keep their names. */
    public static String roleName(String role, Words words) {
        return words.find("role." + role).orElse(role);
    }
}
