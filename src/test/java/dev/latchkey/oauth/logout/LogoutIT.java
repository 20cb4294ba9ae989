package dev.latchkey.oauth.logout;

import static dev.latchkey.oauth.UserAgent.answerIn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the OpenID Foundation's RP-Initiated and Back-Channel Logout plans look at. */
class LogoutIT {
    private final String listener = Issuer.APPS.newUrl();
    private final App app = App.create("backchannel_logout_uri", listener);
    private final UserAgent browser = UserAgent.signedIn();
    private final Tokens tokens = app.signIn(browser);

    @Test
    void aValidHintSignsOutReturnsAndTellsEveryClient() {
        String neighbour = Issuer.APPS.newUrl();
        App.create("backchannel_logout_uri", neighbour, "id_token_signed_response_alg", "ES256")
                .signIn(browser);

        assertThat(logOut("state", "s 1").expect(303).header("Location")).isEqualTo(App.SIGNED_OUT + "?state=s%201");

        assertThat(answerIn(browser.get(app.authorization("prompt", "none")))).containsEntry("error", "login_required");
        tokens.expectEnded();
        Map<String, String> posted = Forms.decode(Issuer.APPS.awaitOne(listener));
        assertThat(posted).containsOnlyKeys("logout_token");
        String token = posted.get("logout_token");
        JsonNode claims = Tokens.verified(app.api(), token);
        assertThat(Tokens.header(token, "typ") + " " + Tokens.header(token, "alg"))
                .isEqualTo("logout+jwt RS256");
        assertThat(claims.fieldNames())
                .toIterable()
                .containsOnly("iss", "aud", "sub", "sid", "iat", "exp", "jti", "events");
        Stream.of("iss", "aud", "sub", "sid")
                .forEach(claim -> assertThat(claims.get(claim))
                        .isEqualTo(tokens.idClaims().get(claim)));
        assertThat(claims.get("events")).hasToString("{\"http://schemas.openid.net/event/backchannel-logout\":{}}");
        assertThat(Tokens.header(Forms.decode(Issuer.APPS.awaitOne(neighbour)).get("logout_token"), "alg"))
                .isEqualTo("ES256");
        assertThat(logOut().expect(303).header("Location")).isEqualTo(App.SIGNED_OUT);
    }

    @Test
    void aPostedLogoutWithNoAddressEndsOnAPage() {
        Reply again = Forms.post(
                app.api().header("Origin", "https://app.example.com"), "/oauth/logout", "id_token_hint", tokens.id());

        assertThat(browser.get(again.expect(303).header("Location")).expect(200).body())
                .contains("You are signed out");
        tokens.expectEnded();
    }

    @Test
    void anythingLessIsAskedAboutAndNeverRedirected() {
        String unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8))
                + "." + tokens.id().split("\\.", -1)[1] + ".";
        List<Reply> questions = List.of(
                logOut("id_token_hint", null, "client_id", app.id()),
                logOut("id_token_hint", unsigned),
                logOut("id_token_hint", tokens.access()),
                logOut("client_id", "another"),
                logOut("post_logout_redirect_uri", App.SIGNED_OUT + "?foo=bar"),
                logOut("post_logout_redirect_uri", App.CALLBACK));
        tokens.userinfo().expect(200);
        Forms.post(browser.api().header("Sec-Fetch-Site", "cross-site"), "/oauth/logout/confirm")
                .expect(403);

        for (Reply question : questions) {
            assertThat(question.body()).contains("Sign out of");
            assertThat(browser.submit(question, "/oauth/logout/confirm")
                            .expect(200)
                            .body())
                    .contains("You are signed out");
        }
        tokens.expectEnded();
    }

    @Test
    void someoneElsesHintSignsNobodyOutUnasked() {
        Tokens theirs = app.signIn(UserAgent.signedIn());

        Reply question = logOut("id_token_hint", theirs.id());

        tokens.userinfo().expect(200);
        browser.submit(question, "/oauth/logout/confirm").expect(303);
        theirs.userinfo().expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"expires_at = now()", "revoked_at = now()"})
    void aSessionThatEndsWithNoEventOwesItsLogoutToo(String change) {
        Issuer.SERVICE
                .database()
                .execute(
                        "UPDATE auth.sessions SET " + change + " WHERE id = ?",
                        browser.login().sessionId());

        tokens.expectEnded();
        assertThat(Issuer.APPS.awaitOne(listener)).startsWith("logout_token=");
    }

    @Test
    void aSessionThatWasExtendedOwesNothingYet() {
        String due = "SELECT count(*) FROM auth.oauth_logins WHERE session_id = ? AND due_at > now()";
        Issuer.SERVICE
                .database()
                .execute(
                        "UPDATE auth.oauth_logins SET due_at = now() WHERE session_id = ?",
                        browser.login().sessionId());

        Eventually.holds(() -> assertThat(
                        Issuer.SERVICE.database().count(due, browser.login().sessionId()))
                .isOne());
        tokens.userinfo().expect(200);
    }

    @Test
    void anErasureIsToldAndEachAttemptHasANewToken() {
        Issuer.APPS.answer(listener, 503, "Later");

        Issuer.ROOT.delete(Staff.pathOf(browser.login()) + "?permanent=true").expect(200);

        Issuer.APPS.awaitOne(listener);
        Issuer.APPS.answer(listener, 200, "");
        Eventually.holds(() -> assertThat(Issuer.APPS.received(listener)).hasSize(2));
        assertThat(Issuer.APPS.received(listener).stream()
                        .map(body -> Tokens.verified(
                                        app.api(), Forms.decode(body).get("logout_token"))
                                .get("jti")))
                .doesNotHaveDuplicates();
    }

    private Reply logOut(String... parameters) {
        return browser.get("/oauth/logout?"
                + Forms.encode(Forms.with(
                        List.of("id_token_hint", tokens.id(), "post_logout_redirect_uri", App.SIGNED_OUT),
                        parameters)));
    }
}
