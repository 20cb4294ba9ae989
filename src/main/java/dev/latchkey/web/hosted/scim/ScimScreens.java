package dev.latchkey.web.hosted.scim;

import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.organization.Team;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;

/** An organisation's screens, with the texts about SCIM. */
@ApplicationScoped
class ScimScreens {
    private final Screens screens;

    ScimScreens(Screens screens) {
        this.screens = screens;
    }

    Screen section(String name) {
        return screens.of("scim", name);
    }

    Screen page(Team team, String name) {
        team.standing().require(OrganizationPermissions.WRITE_SSO);
        return section(name).link("team.back", team.path("#scim"));
    }

    Response goTo(Team team, String rest) {
        return screens.redirect(team.path(rest));
    }
}
