package dev.latchkey.organization.sso;

import static dev.latchkey.organization.sso.Tenant.SERVICE;
import static dev.latchkey.organization.sso.Tenant.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedProviderIT {
    private final Tenant tenant = new Tenant();
    private final Company company = tenant.company;

    @Test
    void itNeitherSignsInNorCreatesBeyondItsDomainsNorAnyoneWithRightsHere() {
        Login platformAdmin = tenant.employee();
        SERVICE.database().execute("INSERT INTO auth.system_users (user_id) VALUES (?)", platformAdmin.userId());
        Login holder = tenant.employee(STAFF.role("orders:read").text("data.name"));
        Tenant other = new Tenant();
        Login othersMember = other.signIn(other.newAddress());
        company.owner()
                .api()
                .post(company.path("/domains"), Map.of("domain", "claimed.example"))
                .expect(201);
        int users = SERVICE.database().count("SELECT count(*) FROM auth.users");

        for (String email : List.of(
                Setup.ADMIN_EMAIL,
                platformAdmin.email(),
                holder.email(),
                othersMember.email(),
                company.owner().email(),
                "new@claimed.example",
                "new@sub." + tenant.domain,
                "new@x" + tenant.domain)) {
            assertThat(tenant.trip(Map.of("sub", othersMember.userId(), "email", email, "email_verified", true)))
                    .as(email)
                    .containsEntry("error", "forbidden");
        }

        assertThat(SERVICE.database().count("SELECT count(*) FROM auth.users")).isEqualTo(users);
        assertThat(company.roles()).containsExactly("owner");
    }

    @Test
    void aLinkEndsWhenItsUserGainsRightsOrMovesAwayAndRenamesNobody() {
        Login promoted = tenant.signIn(tenant.newAddress());
        Login moved = tenant.signIn(tenant.newAddress());
        Reply renamed = Tenant.exchange(
                tenant.trip(Map.of("sub", moved.email(), "email", tenant.newAddress(), "name", "Other")));
        assertThat(renamed.at("data.user")).isEqualTo(moved.me().at("data"));
        assertThat(renamed.text("data.user.email")).isEqualTo(moved.email());
        Map<String, String> pending = tenant.trip(Map.of("sub", promoted.email(), "email", promoted.email()));

        STAFF.root()
                .patch(Staff.pathOf(promoted), Map.of("roles", List.of("admin")))
                .expect(200);
        SERVICE.database()
                .execute(
                        "UPDATE auth.users SET email = ? WHERE id = ?",
                        Person.uniqueName() + "@example.org",
                        moved.userId());

        Tenant.exchange(pending).expectError(403, "FORBIDDEN");
        for (Login linked : List.of(promoted, moved)) {
            assertThat(tenant.trip(Map.of("sub", linked.email(), "email", tenant.newAddress())))
                    .containsEntry("error", "forbidden");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"appointed", "given a role", "their role grows", "made an owner"})
    void aSessionThatItOpenedNeverGainsRightsThatItCouldNotHaveSignedIn(String how) {
        company.owner()
                .api()
                .put(
                        company.path("/sso"),
                        Map.of("issuer", tenant.issuer, "client_id", "latchkey", "signs_in_owners", false))
                .expect(200);
        Reply empty = STAFF.role();
        Login withPassword = tenant.employee(empty.text("data.name"));
        Login bySso = tenant.signIn(withPassword.email());

        Reply changed =
                switch (how) {
                    case "appointed" -> STAFF.root().post("/v1/admin/system-users", Map.of("email", bySso.email()));
                    case "given a role" -> STAFF.root().patch(Staff.pathOf(bySso), Map.of("roles", List.of("admin")));
                    case "their role grows" ->
                        STAFF.root()
                                .put(
                                        "/v1/admin/roles/" + empty.text("data.id"),
                                        Map.of("permissions", List.of("users:read")));
                    default -> company.owner().api().patch(company.pathOf(bySso), Map.of("role", "owner"));
                };

        assertThat(changed.status()).as("%s", changed).isIn(200, 201);
        bySso.expectEnded();
        withPassword.me().expect(200);
    }

    @Test
    void anotherIssuerInheritsNoSubjectSessionSecretOrProof() {
        Login first = tenant.enforce();
        Tenant next = new Tenant();
        Map<String, String> pending = tenant.trip(Map.of("sub", first.email(), "email", first.email()));

        tenant.connect(company.owner(), Map.of("issuer", next.issuer, "enforced", true))
                .expectError(409, "CONFLICT");
        assertThat(company.owner()
                        .api()
                        .put(company.path("/sso"), Map.of("issuer", next.issuer, "client_id", "latchkey"))
                        .text("data.has_client_secret"))
                .isEqualTo("false");
        tenant.connect(company.owner(), Map.of("issuer", next.issuer)).expect(200);

        first.expectEnded();
        Tenant.exchange(pending).expectError(403, "FORBIDDEN");
        Reply start = tenant.start();
        Reply same = Tenant.exchange(Tenant.finish(
                start,
                next.approve(start.header("Location"), Map.of("sub", first.email(), "email", tenant.newAddress()))));
        assertThat(same.text("data.user.id")).isNotEqualTo(first.userId());
    }

    @Test
    void aRemovedDomainEndsItsPower() {
        Login withPassword = tenant.employee();
        Login bySso = tenant.enforce();

        company.owner()
                .api()
                .delete(company.path("/domains/" + tenant.domainId))
                .expect(200);

        bySso.expectEnded();
        assertThat(tenant.trip(Map.of("sub", bySso.email(), "email", bySso.email())))
                .containsEntry("error", "forbidden");
        withPassword.person().signIn();
    }

    @Test
    void anAdminCannotBecomeAnOwnerByChoosingTheIssuer() {
        Login owner = company.add(tenant.employee(), "owner");
        Tenant theirs = new Tenant();
        Login admin = company.member("admin");
        tenant.connect(admin, Map.of("issuer", theirs.issuer)).expect(200);
        tenant.connect(admin, Map.of("issuer", theirs.issuer, "signs_in_owners", true))
                .expectError(403, "FORBIDDEN");
        assertThat(tenant.connect(company.owner(), Map.of("issuer", theirs.issuer))
                        .text("data.signs_in_owners"))
                .isEqualTo("false");

        Reply start = tenant.start();

        assertThat(Tenant.finish(
                        start, theirs.approve(start.header("Location"), Map.of("sub", "1", "email", owner.email()))))
                .containsEntry("error", "forbidden");
    }

    @Test
    void savingAgainKeepsWhatIsLeftOutAndAnIssuersLastSlashIsNoChange() {
        tenant.connect(company.owner(), Map.of("default_role", "admin")).expect(200);
        Login first = tenant.enforce();

        Reply saved = tenant.connect(company.owner(), Map.of("issuer", tenant.issuer + "/"))
                .expect(200);

        assertThat(saved.text("data.enforced")).isEqualTo("true");
        assertThat(saved.text("data.default_role")).isEqualTo("admin");
        assertThat(saved.text("data.signs_in_owners")).isEqualTo("true");
        first.me().expect(200);
    }

    @Test
    void anAnswerCountsOnlyForItsOwnConnectionBrowserAndRequest() {
        Tenant other = new Tenant();
        String email = tenant.newAddress();
        Reply start = tenant.start();
        String callback = tenant.approve(start.header("Location"), Map.of("sub", "1", "email", email));

        Tenant.callBack(start, callback.replace(company.id(), other.company.id()))
                .expectError(400, "VERIFICATION_FAILED");
        Tenant.callBack(other.start(), callback).expectError(400, "VERIFICATION_FAILED");
        assertThat(Tenant.finish(start, callback + "&iss=" + other.issuer))
                .containsEntry("error", "invalid_credentials");
        Tenant.callBack(start, callback).expectError(400, "VERIFICATION_FAILED");
        Map.of("iss", other.issuer, "aud", "another", "nonce", "old", "exp", 1)
                .forEach((claim, value) -> assertThat(tenant.trip(Map.of("sub", "1", "email", email, claim, value)))
                        .as(claim)
                        .containsEntry("error", "invalid_credentials"));
    }
}
