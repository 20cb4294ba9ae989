package dev.latchkey.organization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.webhook.Receiver;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrganizationsIT {
    private static final String PATH = "/v1/organizations";

    private final Staff staff = Staff.ofShared();

    @Test
    void whereAnyoneMayCreateOneTheyOwnItUpToTheLimit() {
        Staff open = Staff.ofOwnService();
        Login user = open.user();
        Api api = Staff.from(Staff.newAddress(), user.api());

        Reply made = api.post(PATH, Map.of("name", " Müller & Söhne ", "metadata", Map.of("plan", "team")))
                .expect(201);
        assertThat(List.of(
                        made.text("data.slug"),
                        made.text("data.role"),
                        made.text("data.member_count"),
                        made.text("data.metadata.plan")))
                .containsExactly("muller-sohne", "owner", "1", "team");
        assertThat(api.post(PATH, Map.of("name", "Muller Sohne")).text("data.slug"))
                .matches("muller-sohne-\\w{6}");
        api.post(PATH, Map.of("name", "Other", "slug", "MULLER-sohne")).expectError(409, "CONFLICT");
        open.database()
                .execute(
                        "INSERT INTO auth.organizations (name, slug, created_by) SELECT 'x', gen_random_uuid(), ? FROM generate_series(1, 97)",
                        user.userId());

        assertThat(Parallel.outcomes(4, i -> api.post(PATH, Map.of("name", "株式会社"))))
                .isEqualTo(Map.of("201", 1L, "CONFLICT", 3L));
    }

    @Test
    void badFieldsAreNamed() {
        Company company = Company.of(staff);
        Api owner = company.owner().api();

        staff.root().post(PATH, Map.of()).expectInvalid("name");
        for (String slug : List.of("two words", "-a", "a".repeat(64), Staff.NOBODY)) {
            owner.patch(company.path(""), Map.of("slug", slug)).expectInvalid("slug");
        }
        owner.patch(company.path(""), "{\"name\": null}").expectInvalid("name");
        owner.patch(company.path(""), Map.of("metadata", Map.of("a", "x".repeat(17_000))))
                .expectInvalid("metadata");
        owner.patch(
                        company.path(""),
                        Map.of(
                                "slug",
                                staff.root()
                                        .get(Company.of(staff).adminPath(""))
                                        .text("data.slug")))
                .expectError(409, "CONFLICT");
        owner.patch(company.pathOf(company.owner()), Map.of("role", "nobody")).expectInvalid("role");
        staff.root()
                .post("/v1/admin/organizations", Map.of("name", "A", "owner_id", Staff.NOBODY))
                .expectError(404, "NOT_FOUND");
        staff.root()
                .post(
                        company.adminPath("/members"),
                        Map.of("user_id", company.owner().userId()))
                .expectError(409, "CONFLICT");
    }

    @Test
    void listsArePagedAndSearchedByWhatTheyShow() {
        Company company = Company.of(staff);
        Api owner = company.owner().api();
        Login ada = company.member("admin");
        String username = Person.uniqueName();
        staff.root()
                .patch(Staff.pathOf(ada), Map.of("full_name", "Ada King Lovelace", "username", username))
                .expect(200);
        String word = owner.get(company.path("")).text("data.name").substring(5).toUpperCase(Locale.ROOT);

        for (int size : List.of(2, 5000)) {
            staff.database().execute("UPDATE auth.organizations SET member_count = ? WHERE id = ?", size, company.id());
            assertThat(owner.get(company.path("/members?search=lovelace+ADA")).each("data", "user_id"))
                    .containsExactly(ada.userId());
            assertThat(owner.get(company.path("/members?search=" + username)).at("data"))
                    .isEmpty();
            assertThat(owner.get(company.path("/members?search=%25")).at("data"))
                    .isEmpty();
        }
        String cursor =
                owner.get(company.path("/members?limit=1&search=example")).text("meta.next_cursor");
        assertThat(owner.get(company.path("/members?limit=1&search=example&cursor=" + cursor))
                        .each("data", "role"))
                .containsExactly("owner");
        assertThat(owner.get(company.path("/members?role=ADMIN")).text("meta.total"))
                .isEqualTo("1");
        assertThat(owner.get(PATH + "?search=" + word).each("data", "role")).containsExactly("owner");
        assertThat(owner.get(PATH + "?search=zzz").at("data")).isEmpty();
        assertThat(staff.root().get("/v1/admin/organizations?search=" + word).each("data", "id"))
                .containsExactly(company.id());
        assertThat(staff.root()
                        .get("/v1/admin/organizations?user_id=" + ada.userId())
                        .each("data", "role"))
                .containsExactly("admin");
        assertThat(staff.root().get("/v1/admin/organizations").text("meta.total"))
                .isEqualTo(staff.database().value("SELECT count(*) FROM auth.organizations"));
    }

    @Test
    void theLogSaysWhoChangedWhatAndStaffAreNamedOnlyInTheAuditChain() {
        Company company = Company.of(staff);
        Login member = company.member("member");
        company.owner()
                .api()
                .patch(company.pathOf(member), Map.of("role", "admin"))
                .expect(200);
        member.api().delete(company.pathOf(member)).expect(200);

        Reply log = company.owner().api().get(company.path("/logs"));

        assertThat(log.each("data", "action"))
                .containsExactly(
                        "member.removed", "member.updated", "member.added", "member.added", "organization.created");
        assertThat(log.each("data", "actor_email"))
                .containsExactly(member.email(), company.owner().email(), null, null, null);
        assertThat(log.text("data.1.details.previous_role")).isEqualTo("member");
        assertThat(staff.audited(company.id())).containsExactly("organization.add_member", "organization.create");
        assertThat(member.securityEvents())
                .endsWith("organization_joined", "organization_role_changed", "organization_left");
        assertThat(company.owner().api().get(company.path("")).text("data.member_count"))
                .isEqualTo("1");
    }

    @Test
    void anErasedLastOwnerLeavesAnOrganisationWithNoneAndNoTraceOfThem() {
        Company company = Company.of(staff);
        Login owner = company.owner();
        company.invite(owner, "someone@example.com", "member").expect(201);
        Company other = Company.of(staff);
        other.invite(other.owner(), owner.email(), "member").expect(201);
        Reply export = owner.api().get("/v1/users/me/export");
        assertThat(export.each("data.organizations", "organization_id")).containsExactly(company.id());
        assertThat(export.each("data.invitations", "organization_id")).containsExactly(other.id());

        staff.root().delete(Staff.pathOf(owner) + "?permanent=true").expect(200);

        assertThat(staff.root().get("/v1/admin/organizations?has_owner=false").each("data", "id"))
                .contains(company.id())
                .doesNotContain(other.id());
        assertThat(staff.root().get(company.adminPath("")).text("data.member_count"))
                .isEqualTo("0");
        assertThat(staff.root().get(company.adminPath("/invitations")).at("data"))
                .isEmpty();
        assertThat(staff.database().dump("organization|invitation|membership"))
                .doesNotContain(owner.email(), owner.userId());
        company.member("owner");
        assertThat(staff.root().get(company.adminPath("")).text("data.has_owner"))
                .isEqualTo("true");
    }

    @Test
    void webhooksHearOfEachChange() throws Exception {
        Staff hooked = new Staff(
                Receiver.service(), Person.firstAdmin(Receiver.service()).api());
        try (Receiver receiver = new Receiver(hooked.root()).subscribe("*")) {
            Company company = Company.named(hooked, "Before");
            Api owner = company.owner().api();
            Login guest = hooked.user();
            guest.api()
                    .post(
                            "/v1/invitations/decline",
                            Map.of("token", company.invited(company.owner(), guest.person(), "member")))
                    .expect(200);
            guest.api()
                    .post(
                            "/v1/invitations/accept",
                            Map.of("token", company.invited(company.owner(), guest.person(), "member")))
                    .expect(200);
            owner.patch(company.pathOf(guest), Map.of("role", "admin")).expect(200);
            company.invite(guest, "other@example.com", "member").expect(201);
            owner.delete(company.pathOf(guest)).expect(200);
            owner.patch(company.path(""), Map.of("name", "After")).expect(200);
            owner.delete(company.path("")).expect(200);
            hooked.root()
                    .delete(Company.ROLES + "/" + Company.role(hooked, "a:b").text("data.id"))
                    .expect(200);

            Map<String, String> expected = Map.of(
                    "organization.created name",
                    "Before",
                    "organization.updated name",
                    "After",
                    "organization.deleted id",
                    company.id(),
                    "member.added organization_id",
                    company.id(),
                    "member.updated previous_role",
                    "member",
                    "member.removed user_id",
                    guest.userId(),
                    "invitation.declined email",
                    guest.email(),
                    "invitation.accepted actor_id",
                    guest.userId(),
                    "invitation.revoked email",
                    "other@example.com",
                    "invitation.created role",
                    "member");
            for (Map.Entry<String, String> each : expected.entrySet()) {
                String[] eventAndField = each.getKey().split(" ");
                assertThat(receiver.await(eventAndField[0])
                                .get(eventAndField[1])
                                .asText())
                        .isEqualTo(each.getValue());
            }
            assertThat(receiver.await("organization_role.deleted").get("permissions"))
                    .hasToString("[\"a:b\"]");
        }
    }
}
