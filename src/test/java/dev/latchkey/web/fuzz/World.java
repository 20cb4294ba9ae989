package dev.latchkey.web.fuzz;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.organization.Company;
import dev.latchkey.organization.scim.Customer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.List;
import java.util.Map;
import org.jboss.aerogear.security.otp.Totp;

/** A user with an organisation, a directory and an app, each made when it is first wanted. */
final class World {
    static final String RESOURCE = "https://api.example.com/reports";

    private static final String ORGANIZATIONS = "/v1/admin/organizations";

    /** The cheapest that there is, as hundreds of users are made. */
    private static final String HASH = BcryptUtil.bcryptHash(Person.PASSWORD, 4);

    final Staff staff;
    final Outside outside;

    private final Service headless;

    private Login user;
    private Caller browser;
    private Company company;
    private Customer customer;
    private App app;

    private World(Staff staff, Service headless, Outside outside) {
        this.staff = staff;
        this.headless = headless;
        this.outside = outside;
    }

    static World of(Service service, Service headless, Outside outside) {
        return new World(new Staff(service, Person.firstAdmin(service).api()), headless, outside);
    }

    World another() {
        return new World(staff, headless, outside);
    }

    Service service() {
        return staff.service();
    }

    Caller stranger() {
        return new Caller(service().api());
    }

    /** The same caller, at a replica in headless mode. */
    Caller atHeadless(Caller caller) {
        return new Caller(new Api(headless.api().baseUrl(), caller.api().headers(), true), caller.cookies());
    }

    Login user() {
        if (user == null) {
            user = newUser();
        }
        return user;
    }

    /** It has the user's session. */
    Caller browser() {
        if (browser == null) {
            browser = Caller.browserOf(user());
        }
        return browser;
    }

    Company company() {
        if (company == null) {
            Map<String, String> fields = Map.of("name", Person.uniqueName(), "owner_id", user().userId());
            company = new Company(staff, created(ORGANIZATIONS, fields), user());
        }
        return company;
    }

    Customer customer() {
        if (customer == null) {
            String domain = Person.uniqueName() + ".test";
            String id = created(company().adminPath("/domains"), Map.of("domain", domain, "verified", true));
            customer = new Customer(company(), domain, id, service().api()).withTokenOf(user());
        }
        return customer;
    }

    /** First-party, with every grant. */
    App app() {
        if (app == null) {
            app = newApp(
                    "grant_types",
                    List.of("authorization_code", "refresh_token", "client_credentials", App.DEVICE_GRANT),
                    "scopes",
                    List.of("openid", "profile", "email", "offline_access", "reports:read"),
                    "resources",
                    List.of(RESOURCE));
        }
        return app;
    }

    App newApp(Object... fields) {
        return App.createAt(service(), staff.root(), fields);
    }

    /** Returns the id of what staff have made. */
    String created(String path, Map<String, ?> body) {
        return staff.root().post(path, body).expect(201).text("data.id");
    }

    /** Returns the id. It has no password. */
    String newAccount(Person person) {
        return created("/v1/admin/users", Map.of("email", person.email()));
    }

    Login newUser() {
        Person person = Person.stranger(service());
        String id = newAccount(person);
        staff.database().execute("UPDATE auth.users SET password_hash = ? WHERE id = ?", HASH, id);
        return new Login(person, signInByLink(id));
    }

    String magicLink(String userId) {
        return staff.issue(userId, "magic_link").expect(201).text("data.token");
    }

    Reply signInByLink(String userId) {
        return Links.redeemMagic(service(), magicLink(userId)).expect(200);
    }

    /** Returns the secret of the user's authenticator app, which is not yet turned on. */
    String setUpSecondFactor() {
        return user().api()
                .post("/v1/auth/mfa/setup", Map.of("password", Person.PASSWORD))
                .expect(200)
                .text("data.secret");
    }

    /** Returns a backup code. */
    String turnOnSecondFactor() {
        Map<String, String> code = Map.of("code", new Totp(setUpSecondFactor()).now());
        return user().api().post("/v1/auth/mfa/enable", code).expect(200).text("data.backup_codes.0");
    }

    /** To an organisation of its own. */
    Invitation invite(Person person) {
        String path =
                ORGANIZATIONS + "/" + created(ORGANIZATIONS, Map.of("name", Person.uniqueName())) + "/invitations";
        return new Invitation(
                created(path, Map.of("email", person.email())),
                person.mail("invited").token());
    }

    void connectSso() {
        Map<String, String> connection = Map.of("issuer", outside.url(), "client_id", "latchkey");
        staff.root().put(company().adminPath("/sso"), connection).expect(200);
    }

    /** Asks the user to allow a new app. */
    Reply consentPage() {
        App other = newApp("first_party", false, "scopes", List.of("openid", "organization"));
        company();
        return browser()
                .get(other.authorization("scope", "openid organization"))
                .expect(200);
    }

    /** Returns the id of an authorization request that the user's browser has begun. */
    String waitingRequest() {
        Reply asked = browser().get(newApp("first_party", false).authorization());
        return Forms.hiddenIn(asked.expect(200).body()).get("request_id");
    }

    String code() {
        Reply back = browser().get(app().authorization("scope", "openid profile email"));
        return Forms.decode(back.expect(303).header("Location")).get("code");
    }

    Reply tokens() {
        return app().redeem(code()).expect(200);
    }

    Api directory() {
        return new Api(service().api().baseUrl(), customer().scim().headers(), true);
    }

    record Invitation(String id, String token) {}

    /** A long run would otherwise reach the most that an organisation may have. */
    void dropSpareDomains() {
        service()
                .database()
                .execute(
                        "DELETE FROM auth.organization_domains WHERE organization_id::text = ? AND domain <> ?",
                        company().id(),
                        customer == null ? "" : customer.domain());
    }
}
