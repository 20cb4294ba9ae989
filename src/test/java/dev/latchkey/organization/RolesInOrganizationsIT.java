package dev.latchkey.organization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolesInOrganizationsIT {
    private static final Map<String, String> DELETION = Map.of("confirmation", "DELETE", "password", Person.PASSWORD);

    private final Staff staff = Staff.ofShared();
    private final Company company = Company.of(staff);
    private final Login owner = company.owner();

    @Test
    void nobodyClimbs() {
        Login admin = company.member("admin");
        Login member = company.member("member");
        String destroyer = Company.role(staff, "org:*").text("data.name");
        String ownersInvitation =
                company.invite(owner, "boss@example.com", "owner").text("data.id");

        for (String role : List.of("owner", destroyer)) {
            admin.api().patch(company.pathOf(admin), Map.of("role", role)).expectError(403, "FORBIDDEN");
            company.invite(admin, "friend@example.com", role).expectError(403, "FORBIDDEN");
        }
        company.add(staff.user(), "owner");
        admin.api().patch(company.pathOf(owner), Map.of("role", "member")).expectError(403, "FORBIDDEN");
        admin.api().delete(company.pathOf(owner)).expectError(403, "FORBIDDEN");
        admin.api().delete(company.path("/invitations/" + ownersInvitation)).expectError(403, "FORBIDDEN");
        company.invite(admin, "boss@example.com", "member").expectError(403, "FORBIDDEN");

        admin.api()
                .patch(
                        company.pathOf(member),
                        Map.of("role", Company.role(staff, "projects:write").text("data.name")))
                .expect(200);
    }

    @Test
    void theLastOwnerStays() {
        Login heir = company.member("admin");

        owner.api().delete(company.pathOf(owner)).expectError(409, "CONFLICT");
        owner.api().patch(company.pathOf(owner), Map.of("role", "admin")).expectError(409, "CONFLICT");
        owner.api().delete("/v1/users/me", DELETION).expectError(409, "CONFLICT");
        staff.root().delete(company.adminPath("/members/" + owner.userId())).expectError(409, "CONFLICT");

        owner.api().patch(company.pathOf(heir), Map.of("role", "Owner")).expect(200);
        owner.api().delete("/v1/users/me", DELETION).expect(200);
        assertThat(company.roles()).containsExactly("owner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demote each other", "remove each other", "leave", "delete their accounts"})
    void twoOwnersAtOnceLeaveOne(String what) {
        List<Login> owners = List.of(owner, company.member("owner"));

        Map<String, Long> outcomes = Parallel.outcomes(2, i -> {
            Api api = owners.get(i).api();
            return switch (what) {
                case "demote each other" -> api.patch(company.pathOf(owners.get(1 - i)), Map.of("role", "member"));
                case "remove each other" -> api.delete(company.pathOf(owners.get(1 - i)));
                case "leave" -> api.delete(company.pathOf(owners.get(i)));
                default -> api.delete("/v1/users/me", DELETION);
            };
        });

        assertThat(outcomes).containsEntry("200", 1L).doesNotContainKey("UNAVAILABLE");
        assertThat(company.roles()).containsOnlyOnce("owner");
    }

    @Test
    void aRoleIsChangedForAllItsHoldersAndDeletedOnlyWithNone() {
        Reply role = Company.role(staff, "members:read");
        String path = Company.ROLES + "/" + role.text("data.id");
        Login holder = company.member(role.text("data.name"));
        holder.api().get(company.path("/members")).expect(200);

        staff.root().patch(path, Map.of("permissions", List.of("Reports:Read"))).expect(200);
        assertThat(staff.root().put(path, Map.of("description", "Reads")).texts("data.permissions"))
                .containsExactly("reports:read");

        holder.api().get(company.path("/members")).expectError(403, "FORBIDDEN");
        staff.root().patch(path, Map.of("name", "OWNER")).expectError(409, "CONFLICT");
        staff.root().post(Company.ROLES, Map.of("name", "a,b")).expectInvalid("name");
        staff.root().delete(path).expectError(409, "CONFLICT");
        holder.api().delete(company.pathOf(holder)).expect(200);
        staff.root().delete(path).expect(200);
        staff.root().get(path).expectError(404, "NOT_FOUND");
        assertThat(staff.audited(role.text("data.id")))
                .startsWith("organization_role.delete")
                .hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"owner", "admin"})
    void theRolesThatRunAnOrganisationAreFixed(String name) {
        String path = Company.ROLES + "/"
                + staff.database().value("SELECT id FROM auth.organization_roles WHERE name = ?", name);

        staff.root().patch(path, Map.of("name", "boss")).expectError(409, "CONFLICT");
        staff.root().patch(path, Map.of("permissions", List.of("org:delete"))).expectError(409, "CONFLICT");
        staff.root().delete(path).expectError(409, "CONFLICT");
    }

    @RepeatedTest(3)
    void aRoleIsEitherGrantedOrDeleted() {
        Reply role = Company.role(staff);
        Login guest = staff.user();
        Login member = company.member("member");
        String token = company.invited(owner, guest.person(), role.text("data.name"));

        List<Reply> replies = Parallel.run(3, i -> switch (i) {
            case 0 -> staff.root().delete(Company.ROLES + "/" + role.text("data.id"));
            case 1 -> guest.api().post("/v1/invitations/accept", Map.of("token", token));
            default -> owner.api().patch(company.pathOf(member), Map.of("role", role.text("data.name")));
        });

        assertThat(replies.stream().map(Reply::outcome).toList())
                .isIn(List.of("200", "VERIFICATION_FAILED", "VALIDATION_ERROR"), List.of("CONFLICT", "200", "200"));
    }
}
