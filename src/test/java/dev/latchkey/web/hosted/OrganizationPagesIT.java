package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrganizationPagesIT {
    private final Staff staff = Staff.ofShared();
    private final Service service = staff.service();

    @Test
    void anOwnerRunsTheirTeamInABrowser() {
        Login owner = staff.holding("organizations:write");
        Person hired = Person.stranger(service);
        try (Tab tab = new Tab(service);
                Tab theirs = new Tab(service)) {
            tab.open("/account")
                    .signIn(owner.person())
                    .click("Create an organisation")
                    .sees("organization-new");
            tab.enter("name", "Ada & <Co>").shows("The organisation is created", "Ada & <Co>", "Active");
            tab.click("Invite someone")
                    .sees("organization-invite")
                    .enter("email", hired.email())
                    .shows("on its way", hired.email());

            theirs.open(hired.mail("invited").link()).sees("invitation-signup", "Ada & <Co>", hired.email());
            theirs.enter("full_name", "Charles Babbage", "password", Person.PASSWORD)
                    .sees("invitation-joined", "You have joined Ada & <Co>");
            theirs.click("Manage your account").sees("account-with-organizations", "Active", "Member");

            tab.open(tab.page.url()).sees("organization", "Charles Babbage", "Invitation accepted");
            String home = tab.page.url().replaceFirst("\\?.*", "");
            tab.open(home + "/members")
                    .enter("search", "babbage")
                    .sees("organization-members")
                    .click("Change")
                    .sees("organization-member");
            tab.input("role").selectOption("owner");
            tab.click("Save the role").shows("The role is saved");
            tab.open(home + "/log").sees("organization-log", "Role changed", "By " + owner.email());
            tab.open(home).click("Leave").sees("organization-leave").click("Leave");
            assertThat(owner.api().get("/v1/organizations").at("data")).isEmpty();

            theirs.open(home).click("Edit").enter("slug", "not a slug").sees("organization-edit", "Use at most 63");
            String slug = Person.uniqueName();
            theirs.enter("slug", slug)
                    .click("Delete the organisation")
                    .sees("organization-delete")
                    .enter("confirmation", slug);
            assertThat(theirs.page.locator("#organizations").count()).isZero();
        }
    }

    @Test
    void someoneWithAnAccountSignsInToAcceptEvenFromAnothersBrowser() {
        Company company = Company.of(staff);
        Login guest = staff.user();
        String link = "/pages/invitation?token=" + company.invited(company.owner(), guest.person(), "admin");
        Surfer.signedIn(company.owner().person())
                .post("/pages/invitation", link.replaceFirst(".*\\?", ""))
                .expect(403);

        try (Tab tab = new Tab(service)) {
            tab.open("/signin").signIn(company.owner().person()).open(link).sees("invitation-signin", guest.email());
            tab.click("Sign in")
                    .signIn(guest.person())
                    .sees("invitation", "Admin")
                    .click("Accept")
                    .shows("You have joined");
            tab.open(link).shows("no longer works");
        }
        assertThat(company.roles()).containsExactly("admin", "owner");
    }

    @Test
    void invitationsAreAnsweredAndOrganisationsSwitchedInTheAccount() {
        Company first = Company.of(staff);
        Company second = Company.of(staff);
        Login guest = first.member("member");
        Surfer surfer = Surfer.signedIn(guest.person());
        surfer.open("/pages/invitation?token=" + second.invited(second.owner(), guest.person(), "member"));
        surfer.post("/pages/invitation", "decision=decline&token=" + surfer.valueOf("token"))
                .expect(200, "declined");
        for (String answer : List.of("decline", "accept")) {
            String path = "/account/organizations/invitations/"
                    + second.invite(second.owner(), guest.email(), "member").text("data.id") + "/" + answer;
            surfer.open("/account")
                    .expect(200, path)
                    .post(path, "")
                    .post(path, "")
                    .expectAt("/account");
        }

        assertThat(activeIn(surfer)).isEqualTo(second.id());
        assertThat(activeIn(surfer.post(pathOf(first) + "/switch", ""))).isEqualTo(first.id());
        assertThat(activeIn(surfer.post("/account/organizations/personal", ""))).isEmpty();
        assertThat(surfer.open("/account/organizations?limit=1")
                        .expect(200, second.id())
                        .click("Next page")
                        .page()
                        .body())
                .contains(first.id())
                .doesNotContain(second.id());
    }

    @Test
    void theFormsRefuseWhatTheApiRefuses() {
        Company company = Company.of(staff);
        Login member = company.member("member");
        String invitation = "/invitations/"
                + company.invite(company.owner(), "x@example.com", "member").text("data.id") + "/revoke";
        String owner = "/members/" + company.owner().userId();
        Surfer plain = Surfer.signedIn(member.person());
        Surfer outsider = Surfer.signedIn(staff.user().person());

        for (String rest : List.of("/edit", "/delete", "/log", "/invitations", "/invitations/new", owner)) {
            plain.open(pathOf(company) + rest).expect(403, "Your role does not allow this");
            outsider.open(pathOf(company) + rest).expect(404);
        }
        for (String rest : List.of("/edit", "/delete", "/invitations/new", invitation, owner, owner + "/remove")) {
            plain.post(pathOf(company) + rest, "name=A&slug=a&email=y@example.com&role=member")
                    .expect(403);
            outsider.post(pathOf(company) + rest, "").expect(404);
        }
        plain.open("/account/organizations/new").submit("name", "Mine").expect(403);

        Surfer boss = Surfer.signedIn(company.owner().person());
        boss.open(pathOf(company) + "/leave").submit().expect(409, "needs an owner");
        boss.open(pathOf(company) + "/delete")
                .submit("confirmation", "yes")
                .expectProblem(400, "confirmation", "short name");
        boss.post(pathOf(company) + invitation, "").expect(200, "invitation is revoked");
        boss.post(pathOf(company) + "/members/" + member.userId() + "/remove", "")
                .expect(200, "member is removed");
        boss.header("Origin", "https://other.example.com")
                .post(pathOf(company) + "/edit", "name=A&slug=a")
                .expect(403);
        assertThat(company.roles()).containsExactly("owner");
    }

    private static String pathOf(Company company) {
        return "/account/organizations/" + company.id();
    }

    private static String activeIn(Surfer surfer) {
        return Jwts.claimsOf(surfer.cookies().get("__Host-latchkey_access"))
                .path("org_id")
                .asText();
    }
}
