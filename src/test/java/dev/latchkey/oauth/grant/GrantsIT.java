package dev.latchkey.oauth.grant;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.webhook.Receiver;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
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

/** How long what a client was given lasts. */
class GrantsIT {
    private static final String GRANTS = "/v1/users/me/grants";
    private static final String OFFLINE = "openid offline_access";
    private static final List<String> WITH_ACCOUNT = List.of("openid", "offline_access", "account");

    private final App app = App.create("first_party", false);
    private final UserAgent browser = UserAgent.signedIn();
    private final Login user = browser.login();
    private final Database database = Issuer.SERVICE.database();

    @Test
    void onlyOfflineAccessOutlivesTheBrowsersSession() {
        Tokens online = app.signIn(browser);
        Tokens offline = app.signIn(browser, "scope", OFFLINE);
        String unredeemed = browser.code(app.authorization("scope", OFFLINE));

        browser.inCookieMode().post("/v1/users/me/signout").expect(200);

        online.expectEnded();
        expectRefusal(app.redeem(unredeemed), 400, "invalid_grant");
        offline.refresh().userinfo().expect(200);
        database.execute("DELETE FROM auth.sessions WHERE user_id = ?", user.userId());
        offline.userinfo().expect(200);
        database.execute("UPDATE auth.oauth_grants SET expires_at = now() WHERE user_id = ?", user.userId());
        offline.expectEnded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ban", "lock", "delete", "erase", "reset", "change", "sign out everywhere"})
    void whatShutsAUserOutEndsOfflineAccessForGood(String how) {
        Tokens offline = app.signIn(browser, "scope", OFFLINE);
        String path = Staff.pathOf(user);
        new UserAgent(Issuer.SERVICE)
                .get(app.authorization("login_hint", user.email()))
                .expect(303);

        (switch (how) {
                    case "ban" -> Issuer.ROOT.post(path + "/ban");
                    case "lock" -> Issuer.ROOT.post(path + "/lock", Map.of("until", Staff.tomorrow()));
                    case "delete" -> Issuer.ROOT.delete(path);
                    case "erase" -> Issuer.ROOT.delete(path + "?permanent=true");
                    case "reset" ->
                        app.api()
                                .post(
                                        "/v1/auth/reset-password",
                                        Map.of("token", resetToken(), "new_password", "Quince-Lantern-48"));
                    case "change" ->
                        user.person()
                                .signIn()
                                .api()
                                .patch(
                                        "/v1/users/me/password",
                                        Map.of(
                                                "current_password",
                                                Person.PASSWORD,
                                                "new_password",
                                                "An0ther-long-phrase!"));
                    default -> user.person().signIn().api().post("/v1/users/me/signout-all");
                })
                .expect(200);

        offline.expectEnded();
        assertThat(database.count("SELECT count(*) FROM auth.oauth_grants WHERE user_id = ?", user.userId()))
                .isZero();
        if (how.equals("erase")) {
            assertThat(database.dump()).doesNotContain(user.email());
        }
    }

    @Test
    void aUserSeesExportsAndTakesBackWhatTheyAllowed() throws Exception {
        try (Receiver receiver = new Receiver(Issuer.ROOT).subscribe("grant.created", "grant.revoked")) {
            Tokens tokens = app.signIn(browser, "scope", OFFLINE);
            Tokens own = App.create().signIn(browser);
            Api api = user.person().signIn().api();

            Reply listed = api.get(GRANTS).expect(200);
            assertThat(listed.each("data", "client_id"))
                    .containsExactly(own.app().id(), app.id());
            assertThat(listed.texts("data.1.scopes")).containsExactly("offline_access", "openid");
            assertThat(api.get("/v1/users/me/export").at("data.grants")).isEqualTo(listed.at("data"));
            Issuer.STAFF.user().api().delete(GRANTS + "/" + app.id()).expectError(404, "NOT_FOUND");
            api.delete(GRANTS + "/" + app.id()).expect(200);

            tokens.expectEnded();
            own.userinfo().expect(200);
            browser.get(app.authorization()).expect(200);
            api.delete(GRANTS + "/" + app.id()).expectError(404, "NOT_FOUND");
            assertThat(user.securityEvents()).containsSubsequence("app_allowed", "app_signin", "app_revoked");
            assertThat(receiver.await("grant.created").get("client_id").asText())
                    .isEqualTo(app.id());
            assertThat(receiver.await("grant.revoked").get("user_id").asText()).isEqualTo(user.userId());
        }
    }

    @Test
    void aClientKeepsNothingThatItHasLost() {
        Tokens offline = app.signIn(browser, "scope", OFFLINE);
        Tokens online = app.signIn(browser, "scope", "openid email");

        Issuer.ROOT.patch(app.path(), Map.of("scopes", List.of("openid"))).expect(200);
        offline.expectEnded();
        online = online.refresh();
        assertThat(online.reply().text("scope")).isEqualTo("openid");

        Issuer.ROOT.patch(app.path(), Map.of("enabled", false)).expect(200);
        expectRefusal(app.refresh(online.refreshToken()), 401, "invalid_client");
        online.userinfo().expect(401);
    }

    @Test
    void theScopeAccountOpensTheApiUntilItsGrantEnds() {
        App own = App.create("scopes", WITH_ACCOUNT, "resources", List.of(Issuer.API));
        Tokens online = own.signIn(browser, "scope", "openid account");
        Tokens offline = own.signIn(browser, "scope", OFFLINE + " account");
        assertThat(me(online).expect(200).text("data.id")).isEqualTo(user.userId());
        assertThat(UserAgent.answerIn(browser.get(own.authorization("scope", "account", "resource", Issuer.API))))
                .containsEntry("error", "invalid_target");

        browser.inCookieMode().post("/v1/users/me/signout").expect(200);

        me(online).expectError(401, "UNAUTHORIZED");
        me(offline.refresh("scope", "openid")).expectError(401, "UNAUTHORIZED");
        offline = offline.refresh();
        own.api()
                .bearer(offline.access())
                .patch("/v1/users/me", Map.of("first_name", "Ada"))
                .expect(200);
        own.api().bearer(offline.access()).delete(GRANTS + "/" + own.id()).expect(200);
        me(offline).expectError(401, "UNAUTHORIZED");
    }

    @Test
    void grantsAreNotCountedAsSessionsAndAnAppCanSignItselfOut() {
        App own = App.create("scopes", WITH_ACCOUNT);
        List<Tokens> many = Stream.generate(() -> own.signIn(browser, "scope", "openid account"))
                .limit(6)
                .toList();

        user.person().signIn();
        own.api().bearer(many.get(0).access()).post("/v1/users/me/signout").expect(200);

        many.get(0).expectEnded();
        many.stream().skip(1).forEach(tokens -> me(tokens).expect(200));
        assertThat(user.securityEvents()).doesNotContain("session_evicted");
    }

    private String resetToken() {
        app.api()
                .post("/v1/auth/forgot-password", Map.of("email", user.email()))
                .expect(200);
        return user.person().mail("Reset").token();
    }

    private static Reply me(Tokens tokens) {
        return tokens.app().api().bearer(tokens.access()).get("/v1/users/me");
    }
}
