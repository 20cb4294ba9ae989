package dev.latchkey.organization.scim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A customer's directory is not trusted beyond that customer. */
class ScimTrustIT {
    private final Staff staff = Staff.ofShared();
    private final Customer acme = Customer.of(staff);
    private final Api scim = acme.scim();

    @Test
    void itReachesNoAddressOutsideItsVerifiedDomains() {
        Login outsider = acme.company().member("member");
        String claimed = Person.uniqueName() + ".test";
        acme.company()
                .owner()
                .api()
                .post(acme.company().path("/domains"), Map.of("domain", claimed))
                .expect(201);
        String ada = acme.address();
        String id = acme.user(ada);

        for (String address : List.of(
                outsider.email(),
                "a@" + claimed,
                "a@sub." + acme.domain(),
                "a@x" + acme.domain(),
                Customer.of(staff).address())) {
            Customer.expectRefusal(acme.create(address), 400, "invalidValue");
            Customer.expectRefusal(
                    scim.post("/Users", Map.of("userName", address, "active", false)), 400, "invalidValue");
            Customer.expectRefusal(
                    scim.post(
                            "/Users", Map.of("userName", acme.address(), "emails", List.of(Map.of("value", address)))),
                    400,
                    "invalidValue");
            Customer.expectRefusal(acme.set(id, "userName", address), 400, "invalidValue");
        }
        assertThat(scim.get("/Users").each("Resources", "userName")).containsExactly(ada);
        expectNoSuchUser(outsider.userId());
        scim.post(
                        "/Users",
                        Map.of(
                                "userName",
                                acme.address(),
                                "id",
                                outsider.userId(),
                                "externalId",
                                outsider.userId(),
                                "active",
                                false))
                .expect(201);
        outsider.refresh();
        assertThat(acme.roleOf(outsider.email())).isEqualTo("member");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itReachesNoneOfTheStaffEvenIfItMadeThem(boolean isPlatformAdmin) {
        Login earlier = acme.employee();
        Login later = acme.employee();
        String id = acme.user(later.email());
        String group = acme.group(id);
        String role = staff.role("users:read").text("data.name");
        for (Login user : List.of(earlier, later)) {
            if (isPlatformAdmin) {
                staff.root()
                        .post("/v1/admin/system-users", Map.of("email", user.email()))
                        .expect(201);
            } else {
                staff.root()
                        .patch(Staff.pathOf(user), Map.of("roles", List.of(role)))
                        .expect(200);
            }
        }

        Customer.expectRefusal(acme.create(earlier.email()), 403, null);
        Customer.expectRefusal(scim.post("/Users", Map.of("userName", earlier.email(), "active", false)), 403, null);
        expectNoSuchUser(id);
        assertThat(scim.get("/Users").text("totalResults")).isEqualTo("0");
        assertThat(acme.membersOf(group)).isEmpty();
        assertThat(acme.found("/Groups", "members eq '" + id + "'")).isEmpty();
        Customer.expectRefusal(acme.set(acme.user(acme.address()), "userName", earlier.email()), 409, "uniqueness");
        earlier.refresh();
        later.refresh();
        assertThat(acme.roleOf(earlier.email())).isNull();
        staff.database()
                .execute("DELETE FROM auth.system_users WHERE user_id IN (?, ?)", earlier.userId(), later.userId());
    }

    @Test
    void itReachesNothingOfAnotherOrganisation() {
        Customer other = Customer.of(staff);
        Login theirs = other.employee();
        String id = other.user(theirs.email());
        String group = other.group(id);

        expectNoSuchUser(id);
        expectNoSuchUser(theirs.userId());
        Stream.of("GET", "PUT", "PATCH", "DELETE")
                .forEach(method -> Customer.expectRefusal(send(method, "/Groups/" + group), 404, null));
        assertThat(acme.found("/Users", "id eq '" + id + "' or userName pr")).isEmpty();
        assertThat(acme.found("/Groups", "id eq '" + group + "' or displayName pr"))
                .isEmpty();
        Customer.expectRefusal(acme.changeGroup(acme.group(), "add", id), 400, "invalidValue");
        assertThat(other.membersOf(group)).containsExactly(id);
        theirs.refresh();
    }

    @Test
    void aRemovedDomainEndsItsPower() {
        Login ada = acme.employee();
        String id = acme.user(ada.email());
        staff.root()
                .delete(acme.company().adminPath("/domains/" + acme.domainId()))
                .expect(200);

        expectNoSuchUser(id);
        assertThat(scim.get("/Users").text("totalResults")).isEqualTo("0");
        Customer.expectRefusal(acme.create(acme.address()), 400, "invalidValue");
        ada.refresh();
        assertThat(acme.roleOf(ada.email())).isEqualTo("member");
    }

    @Test
    void whoeverMovesTheirAccountOutOfTheDomainKeepsItButNotTheMembership() {
        Login ada = acme.employee();
        String id = acme.user(ada.email());
        String own = Person.stranger(staff.service()).email();
        staff.database().execute("UPDATE auth.users SET email = ? WHERE id = ?", own, ada.userId());

        Customer.expectRefusal(acme.set(id, "userName", acme.address()), 403, null);
        acme.set(id, "active", false).expect(200);
        assertThat(acme.roleOf(own)).isNull();
        assertThat(ada.refresh().me().text("data.email")).isEqualTo(own);
    }

    @Test
    void aNewAddressIsNobodyElsesAndIsNotVerified() {
        Login ada = acme.employee();
        String id = acme.user(ada.email());
        String path = "emails[type eq \\'work\\'].value";
        String next = acme.address();

        Customer.expectRefusal(acme.set(id, path, acme.employee().email()), 409, "uniqueness");
        acme.set(id, path, next).expect(200);
        assertThat(acme.account(next, "(id, is_email_verified)")).isEqualTo("(" + ada.userId() + ",f)");
        assertThat(ada.securityEvents()).contains("email_changed");
        new Person(staff.service(), next).signIn();
    }

    @Test
    void whoeverSignedUpWithTheAddressFirstKeepsNoWayIn() {
        Person squatter = new Person(staff.service(), acme.address());
        squatter.signUp(Map.of()).expect(201);
        acme.user(squatter.email());
        squatter.tryPassword(Person.PASSWORD).expectError(401, "INVALID_CREDENTIALS");
    }

    @Test
    void onlyAScimTokenOpensScimAndItOpensNothingElse() {
        Login owner = acme.company().owner();
        Customer.expectRefusal(scim.bearer(owner.accessToken()).get("/Users"), 401, null);
        Customer.expectRefusal(staff.root().get("/scim/v2/Users"), 401, null);
        Customer.expectRefusal(staff.service().api().get("/scim/v2/Schemas"), 401, null);
        Api elsewhere =
                staff.service().api().header("Authorization", scim.headers().get("Authorization"));
        elsewhere.get(acme.company().path("")).expect(401);
        elsewhere.get("/v1/admin/users").expect(401);
    }

    private void expectNoSuchUser(String id) {
        Stream.of("GET", "PUT", "PATCH", "DELETE")
                .forEach(method -> Customer.expectRefusal(send(method, "/Users/" + id), 404, null));
    }

    private Reply send(String method, String path) {
        return switch (method) {
            case "PUT" -> scim.put(path, Map.of("userName", acme.address(), "displayName", "Taken"));
            case "PATCH" -> acme.patch(path, "{'op':'replace','path':'externalId','value':'taken'}");
            default -> scim.send(method, path, null);
        };
    }
}
