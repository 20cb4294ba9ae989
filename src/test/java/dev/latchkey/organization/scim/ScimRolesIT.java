package dev.latchkey.organization.scim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Groups that give roles, and what a token cannot do that its maker could not. */
class ScimRolesIT {
    private final Staff staff = Staff.ofShared();
    private final Customer acme = Customer.of(staff);
    private final Company company = acme.company();
    private final Login owner = company.owner();

    @Test
    void rolesFollowMappedGroups() {
        String ada = acme.address();
        String id = acme.user(ada);
        String admins = acme.group(id);
        String owners = acme.group();
        assertThat(acme.map(owner, admins, "Admin").expect(200).text("data.role"))
                .isEqualTo("admin");
        acme.map(owner, owners, "owner").expect(200);
        assertThat(acme.roleOf(ada)).isEqualTo("admin");

        acme.changeGroup(owners, "add", id).expect(204);
        assertThat(acme.roleOf(ada)).isEqualTo("owner");
        acme.scim().delete("/Groups/" + owners).expect(204);
        acme.set(id, "active", false).expect(200);
        acme.set(id, "active", true).expect(200);
        assertThat(acme.roleOf(ada)).isEqualTo("admin");
        assertThat(owner.api().get(company.path("/scim-groups")).each("data", "member_count"))
                .containsExactly("1");

        acme.map(owner, admins, null).expect(200);
        assertThat(acme.roleOf(ada)).isEqualTo("member");
        acme.map(owner, admins, "wizard").expectInvalid("role");
        owner.api().patch(company.path("/scim-groups/" + admins), Map.of()).expectInvalid("role");
        staff.root()
                .patch(company.adminPath("/scim-groups/" + admins), Map.of("role", "admin"))
                .expect(200);
        assertThat(staff.audited(company.id())).startsWith("organization.map_scim_group");
        acme.changeGroup(admins, "remove", id).expect(204);
        assertThat(acme.roleOf(ada)).isEqualTo("member");
        Reply log = owner.api().get(company.path("/logs"));
        assertThat(log.each("data", "action")).startsWith("member.updated", "member.updated", "scim.group_mapped");
        assertThat(log.text("data.0.actor_type")).isEqualTo("directory");
    }

    @Test
    void aRoleThatAPersonGaveIsNotLowered() {
        Login ada = company.add(acme.employee(), "admin");
        String everyone = acme.group(acme.user(ada.email()));
        acme.map(owner, everyone, "member").expect(200);
        acme.scim().delete("/Groups/" + everyone).expect(204);
        assertThat(acme.roleOf(ada.email())).isEqualTo("admin");
    }

    @Test
    void anAdminsTokenIsNoWayToClimb() {
        Login admin = company.add(acme.employee(), "admin");
        Login boss = company.add(acme.employee(), "owner");
        Customer lesser = acme.withTokenOf(admin);
        String own = lesser.user(admin.email());
        Customer.expectRefusal(
                lesser.scim().post("/Users", Map.of("userName", boss.email(), "active", false)), 403, null);
        String bosses = lesser.scim()
                .post("/Users", Map.of("userName", boss.email(), "displayName", "Fool"))
                .expect(201)
                .text("id");
        String heir = acme.user(acme.address());
        String owners = acme.group(heir);
        acme.set(heir, "active", false).expect(200);
        acme.map(admin, owners, "owner").expectError(403, "FORBIDDEN");
        acme.map(owner, owners, "owner").expect(200);
        acme.map(admin, owners, null).expectError(403, "FORBIDDEN");

        Stream.of(
                        lesser.changeGroup(owners, "add", own),
                        lesser.changeGroup(owners, "remove", heir),
                        lesser.scim().delete("/Groups/" + owners),
                        lesser.set(heir, "active", true),
                        lesser.set(bosses, "active", false),
                        lesser.set(bosses, "userName", acme.address()),
                        lesser.set(bosses, "name.givenName", "Fool"),
                        lesser.scim().delete("/Users/" + bosses))
                .forEach(reply -> Customer.expectRefusal(reply, 403, null));
        acme.map(admin, lesser.group(bosses), "member").expect(200);
        lesser.set(bosses, "title", "Chief").expect(200);
        assertThat(company.roles()).containsExactly("owner", "admin", "owner");
        assertThat(boss.refresh().me().body()).contains(boss.email()).doesNotContain("Fool");

        owner.api().patch(company.pathOf(admin), Map.of("role", "owner")).expect(200);
        Customer.expectRefusal(lesser.set(bosses, "active", false), 403, null);
    }

    @Test
    void aTokenGivesNoRoleThatItsMakerLacked() {
        Customer lesser =
                acme.withTokenOf(company.member(Company.role(staff, "sso:write").text("data.name")));
        String ada = acme.address();
        Customer.expectRefusal(lesser.create(ada), 403, null);
        assertThat(acme.account(ada, "id")).isNull();
    }

    @Test
    void theLastOwnerStays() {
        List<String> addresses = List.of(acme.address(), acme.address());
        List<String> ids = addresses.stream().map(acme::user).toList();
        String owners = acme.group(ids.get(0));
        acme.map(owner, owners, "owner").expect(200);
        owner.api().delete(company.pathOf(owner)).expect(200);

        acme.changeGroup(owners, "replace", ids.get(1)).expect(204);
        assertThat(addresses.stream().map(acme::roleOf)).containsExactly("member", "owner");
        acme.changeGroup(owners, "remove", ids.get(1)).expect(204);
        Customer.expectRefusal(acme.scim().delete("/Users/" + ids.get(1)), 409, null);
        assertThat(acme.roleOf(addresses.get(1))).isEqualTo("owner");

        acme.changeGroup(owners, "add", ids.get(0)).expect(204);
        assertThat(Parallel.run(2, i -> acme.set(ids.get(i), "active", false).status()))
                .containsExactlyInAnyOrder(200, 409);
        assertThat(company.roles()).containsExactly("owner");
    }
}
