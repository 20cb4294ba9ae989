package dev.latchkey.organization.sso;

import static dev.latchkey.organization.sso.Tenant.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.organization.Company;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.signin.social.Trip;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SsoSigninIT {
    private final Tenant tenant = new Tenant();
    private final Company company = tenant.company;

    @Test
    void aFirstSignInMakesAnAccountAndAMembershipWhichIsActive() {
        tenant.connect(company.owner(), Map.of("default_role", "admin")).expect(200);
        String email = tenant.newAddress();
        Reply start = SERVICE.api()
                .get("/v1/auth/sso?email=" + email.toUpperCase(Locale.ROOT))
                .expect(302);
        assertThat(Trip.queryOf(start.header("Location")))
                .containsEntry("login_hint", email)
                .containsEntry(
                        "redirect_uri",
                        company.owner().api().get(company.path("/sso")).text("data.redirect_uri"));

        Login login = new Login(
                new Person(SERVICE, email),
                Tenant.exchange(Tenant.finish(
                        start, tenant.approve(start.header("Location"), Map.of("sub", "1", "email", email)))));

        JsonNode claims = Company.claimsOf(login.tryRefresh());
        assertThat(List.of(
                        claims.get("org_id").asText(),
                        claims.get("org_role").asText(),
                        claims.at("/amr/0").asText()))
                .containsExactly(company.id(), "admin", "fed");
        assertThat(Company.claimsOf(login.reply()).get("org_id")).isEqualTo(claims.get("org_id"));
        assertThat(login.api().get("/v1/users/me/export").text("data.sso_identities.0.subject"))
                .isEqualTo("1");
        assertThat(SERVICE.database().dump()
                        + company.owner().api().get(company.path("/sso")).body())
                .doesNotContain(Tenant.SECRET);
    }

    @Test
    void oktasThinTokenIsFilledFromUserinfoOfTheSameSubject() {
        String email = tenant.newAddress();
        tenant.userinfo = Map.of("sub", "00u1", "email", email, "given_name", "Ada", "family_name", "Lovelace");

        assertThat(tenant.trip(Map.of("sub", "00u2"))).containsEntry("error", "invalid_credentials");
        Reply reply =
                Tenant.exchange(tenant.trip(Map.of("sub", "00u1", "name", "Ada L.", "preferred_username", "ada")));

        assertThat(List.of(reply.text("data.user.email"), reply.text("data.user.first_name")))
                .containsExactly(email, "Ada");
    }

    @Test
    void entraNeedsNoEmailButIsBelievedWhenItDisownsOne() {
        String email = tenant.newAddress();

        assertThat(tenant.trip(Map.of("sub", "a", "tid", "t", "email", email, "xms_edov", "false")))
                .containsEntry("error", "validation_error");
        assertThat(tenant.trip(
                        Map.of("sub", "b", "tid", "t", "email", "guest@example.org", "preferred_username", email)))
                .containsEntry("error", "forbidden");
        assertThat(Tenant.exchange(tenant.trip(Map.of("sub", "c", "tid", "t", "preferred_username", email)))
                        .text("data.user.email"))
                .isEqualTo(email);
    }

    @Test
    void anAccountThatExistsKeepsItsSecondFactorAndASquatterLosesTheirPassword() {
        AuthenticatorApp app = AuthenticatorApp.enrol(tenant.employee());
        String email = app.login().email();
        Person squatter = new Person(SERVICE, tenant.newAddress());
        squatter.signUp(Map.of()).expect(201);

        Login login = app.finish(Tenant.exchange(tenant.trip(Map.of("sub", "1", "email", email))));
        tenant.signIn(squatter.email());

        assertThat(login.userId()).isEqualTo(app.login().userId());
        assertThat(Company.claimsOf(login.reply()).get("org_id").asText()).isEqualTo(company.id());
        squatter.tryPassword(Person.PASSWORD).expectError(401, "INVALID_CREDENTIALS");
    }

    @Test
    void parallelFirstSignInsMakeOneAccount() {
        String email = tenant.newAddress();

        assertThat(Set.copyOf(Parallel.run(4, i -> tenant.signIn(email).userId())))
                .hasSize(1);
        assertThat(company.roles()).containsExactly("member", "owner");
    }

    @Test
    void anAddressThatPassesToSomeoneElseOpensTheOldAccountOnlyOnceItsMemberIsRemoved() {
        Login former = tenant.signIn(tenant.newAddress());
        Map<String, String> newcomer = Map.of("sub", "another", "email", former.email());

        assertThat(tenant.trip(newcomer)).containsEntry("error", "conflict").containsEntry("state", "mine");
        company.owner().api().delete(company.pathOf(former)).expect(200);
        assertThat(tenant.trip(newcomer)).containsKey("code");
    }

    @Test
    void aStartNeedsAConnectionAndAListedAddress() {
        SERVICE.api().get("/v1/auth/sso?email=ada@example.org").expectError(404, "NOT_FOUND");
        SERVICE.api().get("/v1/auth/sso?email=ada@sub." + tenant.domain).expectError(404, "NOT_FOUND");
        SERVICE.api().get("/v1/auth/sso").expectInvalid("email");
        SERVICE.api()
                .get("/v1/auth/sso?email=" + tenant.newAddress() + "&redirect_uri=https://other.example.com")
                .expectInvalid("redirect_uri");
    }

    @Test
    void theTestSaysWhatIsWrongAndQuotesNothing() {
        assertThat(problem()).isNull();
        tenant.connect(company.owner(), Map.of("client_secret", "wrong")).expect(200);
        assertThat(problem()).contains("invalid_client", "client id and secret").doesNotContain("inside words");
        tenant.discovery.put("jwks_uri", "http://keys.example/keys");
        assertThat(problem()).contains("not https");
        tenant.discovery.put("issuer", "https://login.example/{tenantid}/v2.0");
        assertThat(problem()).contains("many tenants");
        tenant.discovery.put("issuer", "https://other.example");
        assertThat(problem()).contains("another issuer");
        tenant.connect(company.owner(), Map.of("issuer", "http://127.0.0.1:" + Ports.free()))
                .expect(200);
        assertThat(problem()).contains("connection failed");
        assertThat(Trip.queryOf(tenant.start().header("Location"))).containsEntry("error", "unavailable");
    }

    @Test
    void anIssuerMustBePublicPrivateInTransitAndOneTenants() {
        for (String issuer : List.of(
                "https://10.0.0.1/idp",
                "http://idp.example",
                "https://idp.example?x=1",
                "https://login.example/common/v2.0",
                "idp")) {
            tenant.connect(company.owner(), Map.of("issuer", issuer)).expectInvalid("issuer");
        }
        tenant.connect(company.owner(), Map.of("default_role", "nobody")).expectInvalid("default_role");
        tenant.connect(company.member("admin"), Map.of("default_role", "owner")).expectError(403, "FORBIDDEN");
    }

    private String problem() {
        return company.owner().api().post(company.path("/sso/test")).expect(200).text("data.problem");
    }
}
