package dev.latchkey.oauth.authorize;

import static dev.latchkey.oauth.UserAgent.answerIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromptsIT {
    private static final App APP = App.create();

    @Test
    void aStrangerSignsInAndComesBackInTheSameBrowserOnly() {
        Person person = Issuer.STAFF.user().person();
        UserAgent browser = new UserAgent(Issuer.SERVICE);
        assertThat(answerIn(browser.get(APP.authorization("prompt", "none")))).containsEntry("error", "login_required");

        Reply toSignin = browser.get(APP.authorization("login_hint", person.email(), "ui_locales", "pt"));

        assertThat(answerIn(toSignin))
                .containsEntry("login_hint", person.email())
                .containsEntry("ui_locales", "pt")
                .doesNotContainKey("prompt");
        UserAgent other = UserAgent.signedIn();
        other.get(APP.authorization("max_age", "0"));
        assertThat(other.returnFrom(toSignin).expect(400).body()).contains("another browser");
        APP.redeem(answerIn(browser.signIn(person).returnFrom(toSignin)).get("code"))
                .expect(200);
        browser.returnFrom(toSignin).expect(400);
    }

    @Test
    void aSilentRequestKeepsTheUserAndTheTimeOfSignin() {
        UserAgent browser = UserAgent.signedIn();
        Tokens first = APP.signIn(browser);

        for (String[] silent : List.of(
                new String[] {"prompt", "none"},
                new String[] {"prompt", "none", "id_token_hint", first.id()},
                new String[] {"max_age", "10000"})) {
            JsonNode claims = APP.signIn(browser, silent).idClaims();
            assertThat(claims.get("sub")).isEqualTo(first.idClaims().get("sub"));
            assertThat(claims.get("auth_time")).isEqualTo(first.idClaims().required("auth_time"));
        }
        assertThat(answerIn(UserAgent.signedIn().get(APP.authorization("prompt", "none", "id_token_hint", first.id()))))
                .containsEntry("error", "login_required");
        assertThat(answerIn(browser.get(App.create().authorization("id_token_hint", first.id()))))
                .containsEntry("error", "invalid_request");
    }

    @ParameterizedTest
    @CsvSource({"prompt, login", "max_age, 0"})
    void aNewSigninIsLaterAndCostsNoDeviceOrClientItsSession(String name, String value) {
        Login phone = Issuer.STAFF.user();
        List<Login> others = Stream.generate(phone.person()::signIn).limit(3).toList();
        UserAgent browser = new UserAgent(Issuer.SERVICE).signIn(phone.person());
        String logouts = Issuer.APPS.newUrl();
        Tokens neighbour = App.create("backchannel_logout_uri", logouts).signIn(browser);

        Reply toSignin = browser.get(APP.authorization(name, value));
        assertThat(answerIn(toSignin)).containsEntry("prompt", "login");
        assertThat(browser.returnFrom(toSignin).header("Location")).startsWith("/signin");
        Tokens renewed = new Tokens(
                APP,
                APP.redeem(answerIn(browser.signIn(phone.person()).returnFrom(toSignin))
                        .get("code")));

        assertThat(renewed.idClaims().get("auth_time").asLong())
                .isGreaterThan(neighbour.idClaims().get("auth_time").asLong());
        phone.me().expect(200);
        others.forEach(device -> device.me().expect(200));
        Tokens refreshed = neighbour.refresh();
        assertThat(Issuer.APPS.received(logouts)).isEmpty();
        browser.get("/oauth/logout?id_token_hint=" + neighbour.id()).expect(200);
        refreshed.expectEnded();
        assertThat(Tokens.verified(
                                APP.api(),
                                Forms.decode(Issuer.APPS.awaitOne(logouts)).get("logout_token"))
                        .get("sid"))
                .isEqualTo(neighbour.idClaims().get("sid"));
    }

    @Test
    void choosingAnotherAccountSignsTheFirstOneOutOfThisBrowser() {
        UserAgent browser = UserAgent.signedIn();
        Login phone = browser.login().person().signIn();
        String logouts = Issuer.APPS.newUrl();
        Tokens first = App.create("backchannel_logout_uri", logouts).signIn(browser);

        Reply toSignin = browser.get(APP.authorization("prompt", "select_account"));
        browser.signIn(Issuer.STAFF.user().person());

        assertThat(answerIn(browser.returnFrom(toSignin))).containsKey("code");
        first.expectEnded();
        assertThat(Forms.decode(Issuer.APPS.awaitOne(logouts))).containsKey("logout_token");
        phone.me().expect(200);
    }

    @Test
    void anAddressHasRoomForALongHint() {
        assertThat(answerIn(UserAgent.signedIn().get(APP.authorization("login_hint", "a".repeat(12_000)))))
                .containsKey("code");
    }

    @Test
    void aSigninOlderThanMaxAgeIsNotEnough() {
        UserAgent browser = UserAgent.signedIn();
        Issuer.SERVICE
                .database()
                .execute(
                        "UPDATE auth.sessions SET created_at = now() - interval '1 minute' WHERE id = ?",
                        browser.login().sessionId());

        assertThat(answerIn(browser.get(APP.authorization("max_age", "30", "prompt", "none"))))
                .containsEntry("error", "login_required");
        assertThat(answerIn(browser.get(APP.authorization("max_age", "30")))).containsEntry("prompt", "login");
        assertThat(answerIn(browser.get(APP.authorization("max_age", "600")))).containsKey("code");
    }

    @Test
    void consentIsRememberedPerClientScopeAndResource() {
        App app = App.create("name", "<i>Ledger</i>", "first_party", false, "resources", List.of(Issuer.API));
        UserAgent browser = UserAgent.signedIn();
        assertThat(answerIn(browser.get(app.authorization("prompt", "none"))))
                .containsEntry("error", "consent_required");

        Reply page = browser.get(app.authorization("scope", "openid email"));
        assertThat(page.body())
                .contains(
                        "&lt;i&gt;Ledger",
                        "See your email address",
                        "app.example.com",
                        browser.login().email())
                .doesNotContain("<i>");
        assertThat(answerIn(browser.decide(page, "deny")))
                .containsEntry("error", "access_denied")
                .containsEntry("state", "the state");
        browser.decide(page, "allow").expect(400);
        app.signIn(browser, "scope", "openid email");

        assertThat(answerIn(browser.get(app.authorization("scope", "email")))).containsKey("code");
        browser.get(app.authorization("scope", "openid phone")).expect(200);
        assertThat(browser.get(app.authorization("resource", Issuer.API))
                        .expect(200)
                        .body())
                .contains(Issuer.API);
        assertThat(browser.get(app.authorization("prompt", "consent", "ui_locales", "xx de"))
                        .expect(200)
                        .body())
                .contains("Erlauben");
        browser.get(App.create("first_party", false).authorization()).expect(200);
    }

    @Test
    void consentIsGivenOnlyFromOurPageAndByWhomItWasShownTo() {
        App app = App.create("first_party", false);
        UserAgent browser = UserAgent.signedIn();
        Reply page = browser.get(app.authorization());
        Map<String, String> form = Forms.hiddenIn(page.body());

        Forms.post(
                        browser.api().header("Sec-Fetch-Site", "same-site"),
                        "/oauth/consent",
                        "request_id",
                        form.get("request_id"),
                        "session_id",
                        form.get("session_id"))
                .expect(403);
        UserAgent.signedIn().decide(page, "allow").expect(400);
        browser.signIn(Issuer.STAFF.user().person());

        assertThat(browser.decide(page, "allow").expect(200).body())
                .contains(browser.login().email());
    }
}
