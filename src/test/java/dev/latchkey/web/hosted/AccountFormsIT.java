package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the account's pages refuse, and how they keep their session. */
class AccountFormsIT {
    private static final String ACCESS = "__Host-latchkey_access";
    private static final String REFRESH = "__Host-latchkey_refresh";

    private final Service service = Service.shared();
    private final Login ada = Person.verified(service);
    private final Surfer surfer = Surfer.signedIn(ada.person());

    @Test
    void aVisitRenewsADeadAccessCookieAndOtherwiseRotatesNothing() {
        String first = surfer.cookies().get(REFRESH);
        surfer.open("/account").open("/");
        assertThat(surfer.cookies()).containsEntry(REFRESH, first);

        surfer.cookies().put(ACCESS, "no-longer-good");
        surfer.open("/")
                .expect(200, ada.email())
                .post("/account/profile/username", "username=x")
                .expect(400);
        assertThat(surfer.cookies()).containsEntry(REFRESH, first);

        surfer.open("/account").expectAt("/account");
        assertThat(surfer.cookies().get(REFRESH)).isNotEqualTo(first);
        assertThat(surfer.isSignedIn()).isTrue();
    }

    @Test
    void aReplacedCookieCountsOnlyWithinTheGraceAndThenEndsTheSession() {
        Surfer copy = new Surfer(service);
        copy.cookies().put(REFRESH, surfer.cookies().get(REFRESH));
        surfer.cookies().remove(ACCESS);
        surfer.open("/account");

        copy.open("/").expect(200, ada.email());
        service.database()
                .execute(
                        "UPDATE auth.sessions SET rotated_at = now() - interval '1 hour' WHERE user_id = ?",
                        ada.userId());

        copy.open("/signin").expectAt("/signin");
        assertThat(surfer.isSignedIn()).isTrue();
        copy.open("/account").expectAt("/signin");
        assertThat(copy.cookies()).isEmpty();
        assertThat(surfer.isSignedIn()).isFalse();
    }

    @Test
    void signingOutClearsTheCookiesAndAPageThenLeadsThroughSignInBackToItself() {
        surfer.post("/account/signout", "").expect(200, "You are signed out");
        assertThat(surfer.cookies()).doesNotContainKeys(ACCESS, REFRESH);
        assertThat(ada.api().get("/v1/sessions").text("meta.total")).isEqualTo("1");

        surfer.post("/account/data/export", "").expectAt("/signin");
        surfer.open("/account/password")
                .expectAt("/signin")
                .signIn(ada.person())
                .expectAt("/account/password");
    }

    @Test
    void whatIsSensitiveTakesThePassword() {
        for (String page : List.of("email", "second-factor", "passkeys", "data/deactivate")) {
            surfer.open("/account/" + page)
                    .submit("new_email", "new@example.com", "password", "Wrong-guess-1")
                    .expectProblem(401, "password", "That password is wrong.");
            ada.person().signIn().api().post("/v1/users/me/signout").expect(200);
        }
        surfer.open("/account/password")
                .submit("current_password", "Wrong-guess-1", "new_password", Links.NEW_PASSWORD)
                .expectProblem(401, "current_password", "wrong")
                .submit("current_password", Person.PASSWORD, "new_password", Person.PASSWORD)
                .expectProblem(400, "password", "must differ");
        surfer.open("/account/data/delete")
                .submit("confirmation", "delete", "password", Person.PASSWORD)
                .expectProblem(400, "confirmation", "capital letters")
                .submit("confirmation", "DELETE", "password", "Wrong-guess-1")
                .expectProblem(401, "password", "wrong");
        ada.me().expect(200);
    }

    @Test
    void soDoesAnythingAboutASecondFactorThatIsOn() {
        String secret = surfer.open("/account/second-factor")
                .submit("password", Person.PASSWORD)
                .valueOf("secret");
        surfer.submit("code", "000000").expectProblem(401, "code", "wrong").expect(401, secret);
        surfer.submit("code", AuthenticatorApp.codeAt(secret, Instant.now())).expect(200, "Your backup codes");

        surfer.post("/account/second-factor/enable", "code=1&secret=" + secret)
                .expectAt("/account/second-factor/codes");
        for (String page : List.of("off", "codes", "new-codes")) {
            surfer.open("/account/second-factor/" + page)
                    .submit("password", "Wrong-guess-1")
                    .expectProblem(401, "password", "wrong");
        }
        assertThat(surfer.get("/v1/users/me").text("data.mfa_enabled")).isEqualTo("true");
    }

    @Test
    void someoneWithNoPasswordSignsInAgainToConfirm() {
        service.database().execute("UPDATE auth.users SET password_hash = NULL WHERE id = ?", ada.userId());
        service.database()
                .execute(
                        "UPDATE auth.sessions SET created_at = now() - interval '1 hour' WHERE user_id = ?",
                        ada.userId());

        surfer.post("/account/password", "new_password=" + Links.NEW_PASSWORD).expectAt("/signin");
        surfer.open("/account").click("Set a password").expect(200, "signing in again");
        surfer.click("Email me a code").submit("email", ada.email());
        surfer.submit("code", ada.person().mail("sign-in link").code()).expectAt("/account/password");
        surfer.submit("new_password", Links.NEW_PASSWORD).expect(200, "Your password is saved");

        ada.person().tryPassword(Links.NEW_PASSWORD).expect(200);
    }

    @Test
    void badAndTakenValuesAreRefusedBesideTheirFields() {
        Login other = Person.verified(service);
        String taken = Person.uniqueName();
        other.api().put("/v1/users/me/username", Map.of("username", taken)).expect(200);

        surfer.open("/account/profile/username").submit("username", taken).expectProblem(409, "username", "taken");
        surfer.open("/account/email")
                .submit("new_email", other.email(), "password", Person.PASSWORD)
                .expectProblem(409, "new_email", "already exists");
        surfer.open("/account/email/verify").submit("code", "123456").expectProblem(400, "code", "wrong");
        surfer.open("/account/phone").submit("phone", "555").expectProblem(400, "phone", "country code");
        surfer.open("/account/profile")
                .submit(
                        "full_name",
                        "Ada",
                        "timezone",
                        "Mars/Base",
                        "date_of_birth",
                        "2999-01-01",
                        "location.city",
                        "x".repeat(121))
                .expectProblem(400, "timezone", "such as")
                .expectProblem(400, "date_of_birth", "real date")
                .expectProblem(400, "location-city", "at most 120");
        surfer.post("/account/profile/picture", "image=x").expectProblem(400, "image", "JPEG, PNG or WebP");
        surfer.post("/account/passkeys/add", "credential=%7B%7D").expect(400, "The passkey was not added");
        surfer.open("/account/providers/google").expect(404, "There is nothing here");
    }

    @Test
    void theProfileFormChangesOnlyItsOwnFieldsAndTextStaysText() {
        ada.api()
                .patch(
                        "/v1/users/me",
                        Map.of("first_name", "Ada", "last_name", "Byron", "gender", "f", "metadata", Map.of("a", 1)))
                .expect(200);

        surfer.open("/account/profile")
                .submit("last_name", "<i>King</i>", "gender", "", "metadata", "{}", "phone", "+14155552671");

        assertThat(surfer.page().body()).contains("Ada &lt;i&gt;King").doesNotContain("<i>");
        Reply me = ada.me();
        assertThat(me.text("data.metadata.a")).isEqualTo("1");
        assertThat(Stream.of("gender", "phone").map(field -> me.at("data." + field)))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void anotherUsersSessionIsOutOfReach() {
        Login other = Person.verified(service);

        surfer.post("/account/sessions/" + other.sessionId() + "/end", "");
        surfer.post("/account/sessions/" + ada.sessionId() + "/end", "").expect(200, "That device is signed out");

        other.me().expect(200);
        ada.expectEnded();
    }
}
