package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleOrganizationsIT extends InConsole {

    @Test
    void staffMakeARoleAndAnOrganisationAndLookAfterItsPeople() {
        String name = Person.uniqueName();
        Login owner = userWith(Map.of());
        openAsRoot("/member-roles");
        press("New role");
        field("Name").fill(name);
        field("members:read").check();
        answer("Create role");
        row(name).getByText("members:read").waitFor();

        open("/organizations");
        press("New organisation");
        field("Name").fill("<b>" + name);
        answer("Create");
        seeHeading("<b>" + name);
        see("It has no owner");
        press("Add a member");
        field("User").fill("nobody@example.com");
        answer("Add");
        see("User must name a user");
        field("User").fill(owner.email());
        answer("Add");
        press(row(owner.email()), "Change role");
        page.locator("dialog select").selectOption("owner");
        answer("Save");
        seeCount(page.getByText("It has no owner"), 0);
        assertThat(owner.api().get("/v1/organizations").each("data", "role")).containsExactly("owner");

        follow("Invitations");
        press("Invite someone");
        field("Email").last().fill(name + "@example.com");
        answer("Send");
        press(row(name + "@example.com"), "Revoke");
        answer("Revoke");
        see("No invitations");
        follow("Domains");
        press("Add a domain");
        field("Domain").fill(name + ".example");
        answer("Add");
        see("_latchkey." + name + ".example");
        follow("Single sign-on");
        see("/callback");
        press("Set up");
        field("Issuer").fill("https://idp.example");
        field("Client id").fill("latchkey");
        answer("Save");
        see("https://idp.example");
        follow("Log");
        see("Invitation revoked");

        open("/users/" + owner.userId() + "/organizations");
        follow("<b>" + name);
        seeHeading("<b>" + name);
        press("Delete");
        answer("Delete");
        seeHeading("Organisations");
        assertThat(owner.api().get("/v1/organizations").at("data")).isEmpty();
    }

    @Test
    void aReaderSeesWhichHaveNoOwnerAndNoButtons() {
        String name = Person.uniqueName();
        root.post("/v1/admin/organizations", Map.of("name", name)).expect(201);

        openAs(holding("organizations:read").email(), "/organizations?has_owner=false&search=" + name);

        row(name).getByText("No owner").waitFor();
        assertThat(named(AriaRole.BUTTON, "New organisation").count()).isZero();
    }
}
