package dev.latchkey.oauth.authorize;

import static dev.latchkey.oauth.UserAgent.answerIn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** With no hosted pages, and behind a proxy that strips a prefix. */
class HeadlessIT {
    private static final String ISSUER = "https://example.com/auth";
    private static final String LOGIN_PAGE = "https://example.com/#/login";

    private static Service service;
    private static Staff staff;
    private static App app;

    @BeforeAll
    static void start() {
        Setup setup = new Setup()
                .set("PUBLIC_URL", ISSUER)
                .set("PAGES_ENABLED", false)
                .set("OAUTH_LOGIN_URL", LOGIN_PAGE);
        service = setup.start();
        assertThat(service.database().count("SELECT count(*) FROM auth.rsa_signing_keys"))
                .as("RSA keys that a start made")
                .isZero();
        staff = new Staff(service, Person.firstAdmin(service).api());
        app = App.createAt(
                service,
                staff.root(),
                "first_party",
                false,
                "grant_types",
                List.of("authorization_code", "refresh_token", App.DEVICE_GRANT));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theTeamsPageSignsInAndTheBrowserIsThenKnown() {
        UserAgent browser = new UserAgent(service);
        String request = requestIn(browser.get(app.authorization("scope", "openid email", "login_hint", "ada")));

        Reply described = service.api().get(request).expect(200);
        assertThat(Stream.of("client.name", "fresh_signin_required", "consent_required", "redirect_host", "login_hint")
                        .map(field -> described.text("data." + field)))
                .containsExactly("Ledger", "false", "true", "app.example.com", "ada");
        assertThat(described.texts("data.scopes")).containsExactly("openid", "email");
        service.api().post(request + "/approve").expectError(401, "UNAUTHORIZED");
        Login login = staff.user();
        Map<String, String> answer = answerIn(browser.get(onward(login.api().post(request + "/approve"))));

        assertThat(answer).containsEntry("iss", ISSUER);
        Tokens tokens = new Tokens(app, app.redeem(answer.get("code")));
        assertThat(tokens.idClaims().get("sub").asText()).isEqualTo(login.userId());
        service.api().get(request).expectError(404, "NOT_FOUND");
        assertThat(answerIn(browser.get(app.authorization("prompt", "none")))).containsKey("code");
        browser.get("/v1/users/me").expectError(401, "UNAUTHORIZED");
        assertThat(browser.get("/oauth/logout").body()).contains("action=\"/auth/oauth/logout/confirm\"");
        browser.get("/oauth/logout?"
                        + Forms.encode("id_token_hint", tokens.id(), "post_logout_redirect_uri", App.SIGNED_OUT))
                .expect(303);
        login.expectEnded();
        assertThat(answerIn(browser.get(app.authorization("prompt", "none")))).containsEntry("error", "login_required");
    }

    @Test
    void finishingTakesBothTheBrowserThatBeganAndTheApproversTicket() {
        UserAgent browser = new UserAgent(service);
        UserAgent other = new UserAgent(service);
        other.get(app.authorization());
        String request = requestIn(browser.get(app.authorization()));
        String onward = onward(staff.user().api().post(request + "/approve"));

        other.get(onward).expect(400);
        browser.get(onward.replaceFirst("&ticket=.*", "")).expect(400);
        browser.get(onward + "x").expect(400);
        service.api().post(request + "/deny").expectError(404, "NOT_FOUND");

        assertThat(answerIn(browser.get(onward))).containsKey("code");
        browser.get(onward).expect(400);
    }

    @Test
    void aDemandForANewSigninIsEnforcedHere() {
        Login old = staff.user();
        UserAgent browser = new UserAgent(service);
        String request = requestIn(browser.get(app.authorization("prompt", "login")));

        assertThat(service.api().get(request).text("data.fresh_signin_required"))
                .isEqualTo("true");
        old.api().post(request + "/approve").expectError(403, "REAUTH_REQUIRED");
        assertThat(answerIn(browser.get(onward(old.person().signIn().api().post(request + "/approve")))))
                .containsKey("code");
    }

    @Test
    void aNewSigninEndsTheBrowsersEarlierSessionAndKeepsClientsOnlyForTheSameUser() {
        UserAgent browser = new UserAgent(service);
        Login first = staff.user();
        Tokens tokens = new Tokens(app, app.redeem(signInAgain(browser, first.person())));
        String sessions = "SELECT count(*) FROM auth.sessions WHERE user_id = ? AND revoked_at IS NULL";

        signInAgain(browser, first.person());
        assertThat(service.database().count(sessions, first.userId())).isEqualTo(2);
        Tokens refreshed = tokens.refresh();

        signInAgain(browser, staff.user().person());
        refreshed.expectEnded();
        first.me().expect(200);
    }

    @Test
    void aDenialReachesTheClient() {
        UserAgent browser = new UserAgent(service);
        String request = requestIn(browser.get(app.authorization()));

        assertThat(answerIn(browser.get(onward(service.api().post(request + "/deny")))))
                .containsEntry("error", "access_denied");
    }

    @Test
    void aDeviceIsApprovedOnTheTeamsPageToo() {
        Reply device =
                app.post("/oauth/device_authorization", "scope", "openid").expect(200);
        UserAgent browser = new UserAgent(service);
        assertThat(device.text("verification_uri")).isEqualTo(ISSUER + "/device");
        assertThat(browser.get("/device").expect(200).body()).contains("action=\"/auth/device\"");

        String request = requestIn(browser.post("/device", "user_code", device.text("user_code")));

        assertThat(service.api().get(request).text("data.user_code")).isEqualTo(device.text("user_code"));
        browser.get(onward(staff.user().api().post(request + "/approve"))).expect(200);
        app.poll(device).expect(200);
    }

    @Test
    void discoveryHasThePrefixAndOffersNoRegistration() {
        Reply metadata = service.api()
                .get("/.well-known/oauth-authorization-server/auth")
                .expect(200);

        assertThat(metadata.text("token_endpoint")).isEqualTo(ISSUER + "/oauth/token");
        assertThat(metadata.json().has("registration_endpoint")).isFalse();
        assertThat(metadata.text("client_id_metadata_document_supported")).isEqualTo("false");
        service.api().get("/.well-known/oauth-authorization-server/other").expect(404);
        Forms.expectRefusal(
                service.api().post("/oauth/register", Map.of("redirect_uris", List.of(App.CALLBACK))),
                404,
                "registration_not_supported");
        assertThat(Forms.post(service.api(), "/oauth/authorize", app.request()).header("Location"))
                .startsWith("/auth/oauth/authorize?");
    }

    /** The guard is asked when the address is saved, so nothing is dialled. */
    @Test
    void aLogoutAddressInAPrivateNetworkNeedsTheSetting() {
        Reply refusal =
                staff.root().post("/v1/admin/clients", App.fields("backchannel_logout_uri", Issuer.APPS.newUrl()));

        assertThat(refusal.expectInvalid("backchannel_logout_uri").text("error.message"))
                .contains("OAUTH_ALLOWED_HOSTS");
    }

    /** Returns the code. */
    private static String signInAgain(UserAgent browser, Person person) {
        String request = requestIn(browser.get(app.authorization("prompt", "login")));
        return answerIn(browser.get(onward(person.signIn().api().post(request + "/approve"))))
                .get("code");
    }

    private static String requestIn(Reply redirect) {
        assertThat(redirect.expect(303).header("Location")).startsWith(LOGIN_PAGE + "?request_id=");
        return "/v1/oauth/requests/" + answerIn(redirect).get("request_id");
    }

    private static String onward(Reply decided) {
        assertThat(decided.expect(200).text("data.redirect_to")).startsWith(ISSUER + "/oauth/");
        return decided.text("data.redirect_to").substring(ISSUER.length());
    }
}
