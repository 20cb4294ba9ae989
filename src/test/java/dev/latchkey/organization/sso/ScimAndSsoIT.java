package dev.latchkey.organization.sso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.scim.Customer;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the directory says holds for the organisation's provider too. */
class ScimAndSsoIT {
    private final Tenant tenant = new Tenant();
    private final Customer acme = new Customer(tenant.company, tenant.domain, tenant.domainId, Tenant.SERVICE.api())
            .withTokenOf(tenant.company.owner());
    private final String ada = acme.address();

    @Test
    void signingInBringsNobodyBackUntilTheDirectoryDoes() {
        tenant.connect(tenant.company.owner(), Map.of("default_role", "admin")).expect(200);
        String id = acme.user(ada);
        assertThat(acme.roleOf(ada)).isEqualTo("admin");
        Login login = tenant.signIn(ada);

        acme.set(id, "active", false).expect(200);
        login.expectEnded();
        expectBarred(ada);
        acme.set(id, "active", true).expect(200);
        tenant.signIn(ada);

        acme.scim().delete("/Users/" + id).expect(204);
        expectBarred(ada);
        acme.user(ada);
        assertThat(tenant.signIn(ada).userId()).isEqualTo(login.userId());
    }

    @Test
    void neitherAnotherAddressNorANewAccountIsAWayBack() {
        Login login = tenant.signIn(ada);
        acme.scim().delete("/Users/" + acme.user(ada)).expect(204);

        String alias = acme.address();
        Tenant.STAFF.database().execute("UPDATE auth.users SET email = ? WHERE id = ?", alias, login.userId());
        expectBarred(alias);
        Tenant.STAFF.root().delete(Staff.pathOf(login) + "?permanent=true").expect(200);
        expectBarred(ada);
    }

    @Test
    void anInvitationOutlivesAFirstSigninAndRaisesTheRole() {
        String token = tenant.company.invited(tenant.company.owner(), new Person(Tenant.SERVICE, ada), "admin");
        Login login = tenant.signIn(ada);
        assertThat(acme.roleOf(ada)).isEqualTo("member");

        login.api().post("/v1/invitations/accept", Map.of("token", token)).expect(200);

        assertThat(acme.roleOf(ada)).isEqualTo("admin");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aUserNameAndAnotherMailAddressAreOnePerson(boolean signsInFirst) {
        Login first = signsInFirst ? tenant.signIn(ada) : null;
        String id = acme.scim()
                .post("/Users", Map.of("userName", ada, "emails", List.of(Map.of("value", acme.address()))))
                .expect(201)
                .text("id");
        Login login = signsInFirst ? first : tenant.signIn(ada);
        assertThat(tenant.company.roles()).containsExactlyInAnyOrder("owner", "member");

        acme.set(id, "active", false).expect(200);

        login.expectEnded();
        expectBarred(ada);
    }

    @Test
    void aRemovedSubjectStaysOutUnderAnotherAddress() {
        tenant.signIn(ada);
        acme.scim().delete("/Users/" + acme.user(ada)).expect(204);

        assertThat(tenant.trip(Map.of("sub", ada, "email", acme.address()))).containsEntry("error", "forbidden");
    }

    private void expectBarred(String address) {
        assertThat(tenant.trip(Map.of("sub", address, "email", address))).containsEntry("error", "forbidden");
        assertThat(acme.roleOf(address)).isNull();
    }
}
