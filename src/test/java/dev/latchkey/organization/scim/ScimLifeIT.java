package dev.latchkey.organization.scim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.organization.Company;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tokens, leavers, races, and what is kept of a person. */
class ScimLifeIT {
    private final Staff staff = Staff.ofShared();
    private final Customer acme = Customer.of(staff);
    private final Company company = acme.company();
    private final String tokens = company.path("/scim-tokens");

    @Test
    void aTokenShowsOnceOutlivesItsMakerAndEndsWhenDeleted() {
        Login admin = company.member("admin");
        Api owner = company.owner().api();
        company.member("member").api().post(tokens, Map.of()).expectError(403, "FORBIDDEN");
        admin.api().post(tokens, Map.of("name", "x".repeat(121))).expectInvalid("name");
        Reply made = admin.api().post(tokens, Map.of("name", "Okta")).expect(201);
        String secret = made.text("data.token");
        Api okta = Customer.client(staff.service(), secret);
        staff.root().delete(Staff.pathOf(admin) + "?permanent=true").expect(200);

        okta.get("/Users").expect(200);
        Reply listed = owner.get(tokens);
        assertThat(listed.each("data", "role")).containsExactly("admin", "owner");
        assertThat(listed.text("data.0.last_used_at")).isNotNull();
        assertThat(listed.text("data.1.last_used_at")).isNull();
        assertThat(listed.body()
                        + staff.database().column("SELECT t::text FROM auth.scim_tokens t")
                        + staff.service().log())
                .doesNotContain(secret);

        owner.delete(tokens + "/" + made.text("data.id")).expect(200);
        owner.delete(tokens + "/" + made.text("data.id")).expectError(404, "NOT_FOUND");
        Customer.expectRefusal(okta.get("/Users"), 401, null);
        assertThat(owner.get(company.path("/logs")).each("data", "action"))
                .contains("scim.token_created", "scim.token_deleted");
        assertThat(Parallel.outcomes(22, i -> owner.post(tokens))).isEqualTo(Map.of("201", 19L, "CONFLICT", 3L));
    }

    @Test
    void staffsTokensAreAuditedAndEndWithTheOrganisation() {
        String path = company.adminPath("/scim-tokens");
        Reply made = staff.root().post(path, Map.of()).expect(201);
        assertThat(staff.root().get(path).each("data", "role")).containsExactly(null, "owner");
        staff.root().delete(path + "/" + made.text("data.id")).expect(200);
        assertThat(staff.audited(company.id()))
                .startsWith("organization.delete_scim_token", "organization.create_scim_token");

        String ada = acme.address();
        acme.group(acme.user(ada));
        acme.set(acme.user(acme.address()), "active", false).expect(200);
        staff.root().delete(company.adminPath("")).expect(200);
        Customer.expectRefusal(acme.scim().get("/Users"), 401, null);
        assertThat(acme.account(ada, "status")).isEqualTo("active");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLeaverLosesTheMembershipAndEverySessionButNotTheAccount(boolean isDeleted) {
        Login ada = acme.employee();
        Company club = Company.of(staff);
        club.add(ada, "member");
        String id = acme.user(ada.email());
        Tokens offline = App.createAt(staff.service(), staff.root())
                .signIn(new UserAgent(staff.service()).signIn(ada.person()), "scope", "openid offline_access")
                .refresh();

        (isDeleted ? acme.scim().delete("/Users/" + id) : acme.set(id, "active", "FALSE"))
                .expect(isDeleted ? 204 : 200);
        ada.expectEnded();
        offline.expectEnded();
        assertThat(ada.person().signIn().api().get("/v1/organizations").each("data", "id"))
                .containsExactly(club.id());
    }

    @Test
    void someoneCreatedInactiveGetsNoAccountUntilActivated() {
        String ada = acme.address();
        String id = acme.scim()
                .post("/Users", Map.of("userName", ada, "active", false))
                .expect(201)
                .text("id");
        assertThat(acme.scim().put("/Users/" + id, Map.of("userName", ada)).text("active"))
                .isEqualTo("false");
        assertThat(acme.account(ada, "id")).isNull();
        acme.set(id, "active", true).expect(200);
        assertThat(acme.roleOf(ada)).isEqualTo("member");
    }

    @Test
    void theRecordIsExportedAndGoesWithTheAccount() {
        Login ada = acme.employee();
        String id = acme.user(ada.email());
        String group = acme.group(id);
        acme.set(id, "title", "Chief").expect(200);

        Reply export = ada.api().get("/v1/users/me/export");
        assertThat(export.text("data.directories.0.attributes.title")).isEqualTo("Chief");
        assertThat(export.texts("data.directories.0.groups"))
                .containsExactly(acme.scim().get("/Groups/" + group).text("displayName"));
        acme.set(id, "active", false).expect(200);
        staff.root().delete(Staff.pathOf(ada)).expect(200);
        Customer.expectRefusal(acme.scim().get("/Users/" + id), 404, null);
        staff.root().delete(Staff.pathOf(ada) + "?permanent=true").expect(200);
        assertThat(staff.database().dump()).doesNotContain(ada.email());
    }

    @Test
    void parallelRequestsLoseNothingAndMakeNothingTwice() {
        String ada = acme.address();
        assertThat(Parallel.run(8, i -> acme.create(ada).status()))
                .containsOnly(201, 409)
                .containsOnlyOnce(201);
        assertThat(Parallel.run(
                        8,
                        i -> acme.scim()
                                .post("/Groups", Map.of("displayName", "Ops"))
                                .status()))
                .containsOnly(201, 409)
                .containsOnlyOnce(201);

        String id = acme.found("/Users", "userName pr").get(0);
        Parallel.run(
                8, i -> acme.set(id, "ims[type eq \\'t" + i + "\\'].value", "v").expect(200));
        assertThat(acme.scim().get("/Users/" + id).at("ims")).hasSize(8);

        String admins = acme.group();
        acme.map(company.owner(), admins, "admin").expect(200);
        Parallel.run(
                12,
                i -> i % 3 == 2
                        ? acme.changeGroup(admins, "add", id).expect(204)
                        : acme.set(id, "active", i % 3 == 0).expect(200));
        assertThat(acme.roleOf(ada))
                .isEqualTo(acme.scim().get("/Users/" + id).at("active").asBoolean() ? "admin" : null);
    }

    @Test
    void onlyWrongTokensAreThrottled() {
        Api scim =
                Staff.from(Staff.newAddress(), Customer.of(Staff.ofOwnService()).scim());
        for (int i = 0; i < Staff.GLOBAL_LIMIT; i++) {
            scim.get("/ServiceProviderConfig").expect(200);
            scim.bearer("wrong").get("/Users").expect(401);
        }
        assertThat(Customer.expectRefusal(scim.bearer("wrong").get("/Users"), 429, null)
                        .header("Retry-After"))
                .isNotNull();
        scim.get("/Users").expect(200);
    }
}
