package dev.latchkey.organization.sso;

import static dev.latchkey.organization.sso.Tenant.SERVICE;
import static dev.latchkey.organization.sso.Tenant.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.organization.Company;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.web.hosted.Surfer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnforcementIT {
    private final Tenant tenant = new Tenant();
    private final Company company = tenant.company;

    @Test
    void everyOtherWayInIsClosedAndWhatCameByOneEnds() {
        Login employee = tenant.employee();
        Person person = employee.person();
        SoftKey key = SoftKey.of(employee);
        String subject = Person.uniqueName();
        SERVICE.database()
                .execute(
                        "INSERT INTO auth.oauth_providers (user_id, provider, subject) VALUES (?, 'google', ?)",
                        employee.userId(),
                        subject);
        tenant.connect(company.owner(), Map.of("enforced", true)).expectError(409, "CONFLICT");

        Login bySso = tenant.enforce();

        employee.expectEnded();
        bySso.me().expect(200);
        Mail magic = Links.magicMail(person);
        assertThat(List.of(
                        person.tryPassword(Person.PASSWORD),
                        SERVICE.api()
                                .post(
                                        "/v1/auth/reactivate",
                                        Map.of("email", person.email(), "password", Person.PASSWORD)),
                        Links.redeemMagic(SERVICE, magic.token()),
                        SERVICE.api()
                                .post(
                                        "/v1/auth/magic-link/verify",
                                        Map.of(
                                                "email",
                                                person.email(),
                                                "code",
                                                Links.magicMail(person).code())),
                        Links.reset(SERVICE, Links.resetMail(person).token(), Links.NEW_PASSWORD),
                        key.signIn(SERVICE),
                        Tenant.GOOGLE.signIn(SERVICE, subject, person.email()),
                        Tenant.GOOGLE.signIn(SERVICE, Person.uniqueName(), tenant.newAddress()),
                        new Person(SERVICE, tenant.newAddress()).signUp(Map.of()),
                        changeEmail(tenant.signIn(person.email()), "away@example.org"),
                        changeEmail(STAFF.user(), tenant.newAddress())))
                .allSatisfy(reply -> reply.expectError(403, "SSO_REQUIRED"));
        person.tryPassword("wrong").expectError(401, "INVALID_CREDENTIALS");

        tenant.connect(company.owner(), Map.of("enforced", false)).expect(200);
        person.signIn();
    }

    @Test
    void tokensOfAppsAndDevicesEndUnlessTheyCameThroughTheConnection() {
        App app = App.createAt(
                SERVICE, STAFF.root(), "grant_types", List.of("authorization_code", "refresh_token", App.DEVICE_GRANT));
        UserAgent browser = new UserAgent(SERVICE).signIn(tenant.employee().person());
        Tokens offline = app.signIn(browser, "scope", "openid offline_access");
        Reply device =
                app.post("/oauth/device_authorization", "scope", "openid").expect(200);

        tenant.enforce();

        offline.expectEnded();
        Reply entered = browser.post("/device", "user_code", device.text("user_code"));
        assertThat(entered.expect(303).header("Location")).startsWith("/signin?");
        Forms.expectRefusal(app.poll(device), 400, "authorization_pending");

        Surfer surfer = new Surfer(SERVICE)
                .open(app.authorization("scope", "openid offline_access"))
                .submit("email", browser.login().email());
        surfer.open(tenant.approve(
                surfer.page().header("Location"),
                Map.of("sub", "1", "email", browser.login().email())));
        new Tokens(app, app.redeem(UserAgent.answerIn(surfer.page()).get("code"))).refresh();
    }

    @Test
    void ownersAreSparedWhileTheyAreOwnersAndSoIsAnyoneBeyondTheProvider() {
        Login owner = company.add(tenant.employee(), "owner");
        Login staff = tenant.employee("admin");
        tenant.enforce();
        owner.me().expect(200);
        owner.person().signIn();
        staff.person().signIn();

        company.owner()
                .api()
                .patch(company.pathOf(owner), Map.of("role", "admin"))
                .expect(200);

        owner.expectEnded();
        owner.person().tryPassword(Person.PASSWORD).expectError(403, "SSO_REQUIRED");
    }

    @Test
    void aSecondFactorThatWasOwedBeforeOpensNothingAfter() {
        AuthenticatorApp app = AuthenticatorApp.enrol(tenant.employee());
        String challenge = AuthenticatorApp.challengeIn(app.login().person().trySignIn(Map.of()));

        tenant.enforce();

        SERVICE.api()
                .post("/v1/auth/mfa/verify", Map.of("mfa_token", challenge, "code", app.nextCode()))
                .expectError(403, "SSO_REQUIRED");
    }

    @Test
    void deletingTheConnectionOpensTheOtherWaysAndEndsItsSessions() {
        Login employee = tenant.employee();
        Login bySso = tenant.enforce();

        STAFF.root().delete(company.adminPath("/sso")).expect(200);

        bySso.expectEnded();
        employee.person().signIn();
        STAFF.root().get(company.adminPath("/sso")).expectError(404, "NOT_FOUND");
        assertThat(STAFF.audited(company.id())).startsWith("organization.delete_sso", "organization.add_domain");
    }

    private static Reply changeEmail(Login login, String address) {
        return login.api().post("/v1/users/me/email", Map.of("new_email", address, "password", Person.PASSWORD));
    }
}
