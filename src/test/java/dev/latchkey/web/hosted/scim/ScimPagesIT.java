package dev.latchkey.web.hosted.scim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.organization.scim.Customer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Staff;
import dev.latchkey.web.hosted.Surfer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScimPagesIT {
    private final Staff staff = Staff.ofShared();
    private final Customer acme = Customer.of(staff);
    private final String home = "/account/organizations/" + acme.company().id();

    @Test
    void anOwnerMakesATokenMapsAGroupAndDeletesTheToken() {
        String ada = acme.address();
        acme.scim()
                .post("/Groups", Map.of("displayName", "R&D <b>", "members", List.of(Map.of("value", acme.user(ada)))))
                .expect(201);
        Surfer owner = Surfer.signedIn(acme.company().owner().person());
        owner.open(home).expect(200, staff.service().setup().get("PUBLIC_URL") + "/scim/v2", "Last used");

        String token = owner.click("Create a SCIM token")
                .submit("name", "Entra")
                .expect(200, "not be shown again")
                .find("id=\"token\">(.*?)<");
        assertThat(owner.open(home).expect(200, "Entra", "Never used").page().body())
                .doesNotContain(token);
        Api entra = Customer.client(staff.service(), token);
        entra.get("/Users").expect(200);

        assertThat(owner.click("Groups and roles")
                        .expect(200, "R&D <b>", "No role")
                        .page()
                        .body())
                .doesNotContain("<b>");
        owner.click("Change").submit("role", "wizard").expectProblem(400, "role", "from the list");
        owner.submit("role", "admin").expect(200, "role is saved", "Admin");
        assertThat(acme.roleOf(ada)).isEqualTo("admin");
        owner.click("Change").submit("role", "").expect(200, "No role");
        assertThat(acme.roleOf(ada)).isEqualTo("member");

        owner.post(owner.open(home).find("action=\"([^\"]*/scim/tokens/[^\"]*)\""), "")
                .expectAt(home);
        Customer.expectRefusal(entra.get("/Users"), 401, null);
    }

    @Test
    void itSaysWhenNoDomainIsVerifiedAndShowsAMemberNothing() {
        Company bare = Company.of(staff);
        Surfer.signedIn(bare.owner().person())
                .open("/account/organizations/" + bare.id())
                .expect(200, "A directory manages only");

        Surfer member = Surfer.signedIn(acme.company().member("member").person());
        assertThat(member.open(home).expect(200).page().body()).doesNotContain("SCIM");
        member.open(home + "/scim/groups").expect(403);
        member.post(home + "/scim/tokens", "name=Mine").expect(403);
        member.post(home + "/scim/groups/" + acme.group(), "role=member").expect(403);
    }
}
