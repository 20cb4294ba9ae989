package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Signing in with no JavaScript. */
class SigninFormsIT {
    private final Service service = Service.shared();
    private final Surfer surfer = new Surfer(service);

    @Test
    void theRootLeadsToASignInWhoseSessionIsCookieModes() {
        Login ada = Person.verified(service);

        assertThat(surfer.open("/").page().body()).doesNotContain("/dev/inbox");
        surfer.click("Sign in").signIn(ada.person()).expectAt("/account").expect(200, ada.email());

        assertThat(surfer.get("/v1/users/me").text("data.id")).isEqualTo(ada.userId());
        surfer.open("/signin").expectAt("/account").open("/signup").expectAt("/account");
        surfer.open("/").expect(200, ada.email());
        // The form of a second tab opens no second session.
        surfer.post("/signin", "email=" + ada.email() + "&password=" + Person.PASSWORD)
                .expectAt("/account");
        assertThat(ada.api().get("/v1/sessions").text("meta.total")).isEqualTo("2");
    }

    @Test
    void aUsernameWillDoAndRememberMeLengthensTheSession() {
        Login ada = Person.verified(service);
        String username = Person.uniqueName();
        ada.api().put("/v1/users/me/username", Map.of("username", username)).expect(200);

        surfer.open("/signin")
                .submit(
                        "email",
                        " " + username.toUpperCase(Locale.ROOT),
                        "password",
                        Person.PASSWORD,
                        "remember_me",
                        "true")
                .expectAt("/account");

        assertThat(service.database()
                        .column(
                                "SELECT lifetime FROM auth.sessions WHERE user_id = ? ORDER BY created_at",
                                ada.userId()))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aRefusalIsBesideItsFieldAndKeepsAllButThePassword() {
        Person ada = Person.verified(service).person();

        for (String email : List.of(ada.email(), Person.stranger(service).email())) {
            surfer.open("/signin")
                    .submit("email", email, "password", "Wrong-guess-1", "remember_me", "true")
                    .expectProblem(401, "password", "That password is wrong, or there is no such account.");
            assertThat(surfer.valueOf("email")).isEqualTo(email);
            assertThat(surfer.page().body()).contains(" checked>").doesNotContain("Wrong-guess-1");
        }
        surfer.submit("email", "\"><b>x", "password", "x").expectProblem(400, "email", "email address or username");
        assertThat(surfer.valueOf("email")).isEqualTo("\"><b>x");
        assertThat(surfer.page().body()).doesNotContain("<b>");
        surfer.submit("email", " ").expectProblem(400, "email", "Fill in").expectProblem(400, "password", "Fill in");
        assertThat(surfer.isSignedIn()).isFalse();
    }

    @Test
    void wrongPasswordsOnThePageLockTheAccountButForABrowserThatItKnows() {
        Person ada = Person.verified(service).person();
        Surfer known = Surfer.signedIn(ada).post("/account/signout", "");
        surfer.open("/signin");

        for (int i = 0; i < 5; i++) {
            surfer.submit("email", ada.email(), "password", "Wrong-guess-" + i);
        }

        surfer.signIn(ada).expect(403, "locked for now");
        ada.tryPassword(Person.PASSWORD).expectError(403, "ACCOUNT_LOCKED");
        known.signIn(ada).expectAt("/account");
    }

    @Test
    void aBannedAccountIsToldSoAndLosesItsPages() {
        Login ada = Person.verified(service);
        Surfer before = Surfer.signedIn(ada.person());
        service.database().execute("UPDATE auth.users SET status = 'banned' WHERE id = ?", ada.userId());

        before.open("/account").expectAt("/signin").signIn(ada.person()).expect(403, "cannot be used");
    }

    @Test
    void theSecondFactorSurvivesAReloadAndATrustedDeviceSkipsIt() {
        Login ada = Person.verified(service);
        AuthenticatorApp app = AuthenticatorApp.enrol(ada);

        surfer.open("/signin?return_to=/account/phone").signIn(ada.person()).expectAt("/signin/second-factor");
        assertThat(surfer.isSignedIn()).isFalse();
        String token = surfer.open(surfer.page().response().uri().toString()).valueOf("mfa_token");
        surfer.submit("code", "000000").expectProblem(401, "code", "wrong or already used");
        surfer.submit("code", app.nextCode(), "trust_device", "true").expectAt("/account/phone");

        surfer.post("/signin/second-factor", "code=1&mfa_token=" + token).expect(401, "This sign-in is over");
        surfer.post("/account/signout", "").signIn(ada.person()).expectAt("/account");
        surfer.post(surfer.find("action=\"(/account/devices/[^\"]+)"), "").expect(200, "It is removed");
        surfer.post("/account/signout", "").signIn(ada.person()).expectAt("/signin/second-factor");
        surfer.submit("code", app.backupCodes().get(0)).expectAt("/account");
    }

    @Test
    void aMailedCodeSignsInAndAStrangersAddressIsAnsweredAlike() {
        Person ada = Person.verified(service).person();
        String stranger = Person.stranger(service).email();
        String forStranger =
                surfer.open("/signin/link").submit("email", stranger).page().body();

        surfer.open("/signin")
                .click("Email me a code")
                .submit("email", ada.email())
                .expectAt("/signin/link/code");

        assertThat(surfer.page().body().replace(ada.email().split("@", 2)[0], stranger.split("@", 2)[0]))
                .isEqualTo(forStranger);
        String code = ada.mail("sign-in link").code();
        surfer.submit("code", "12345").expectProblem(400, "code", "wrong or has expired");
        surfer.submit("code", code).expectAt("/account");
        surfer.post("/signin/link/code", "email=" + ada.email() + "&code=" + code)
                .expectAt("/account");
    }

    @Test
    void aMailedLinkGoesOnOnlyInTheBrowserThatAskedForIt() {
        Person ada = Person.verified(service).person();

        surfer.open("/signin/link?return_to=/account/phone").submit("email", ada.email());
        new Surfer(service).open(ada.mail("sign-in link").link()).submit().expect(200, "You are signed in");
        surfer.click("Send another").submit();

        surfer.open(ada.mail("sign-in link").link()).submit().expectAt("/account/phone");
    }

    @Test
    void aDeactivatedAccountComesBackByPasswordOrByCodeButOnlyWhenAsked() {
        Person ada = Person.verified(service).person();
        Map<String, String> confirmed = Map.of("password", Person.PASSWORD);
        ada.signIn().api().post("/v1/users/me/deactivate", confirmed).expect(200);

        surfer.open("/signin").signIn(ada).expectAt("/signin/reactivate");
        surfer.submit("password", "Wrong-guess-1").expectProblem(401, "password", "wrong");
        ada.tryPassword(Person.PASSWORD).expectError(403, "ACCOUNT_DEACTIVATED");
        surfer.submit("password", Person.PASSWORD).expectAt("/account");

        ada.signIn().api().post("/v1/users/me/deactivate", confirmed).expect(200);
        surfer.open("/signin/link").submit("email", ada.email());
        surfer.submit("code", ada.mail("sign-in link").code()).expect(200, "Reactivate and sign in");
        ada.tryPassword(Person.PASSWORD).expectError(403, "ACCOUNT_DEACTIVATED");
        surfer.submit().expectAt("/account");
    }

    @Test
    void aForgottenPasswordIsResetAndTheJourneyGoesOn() {
        Person ada = Person.verified(service).person();

        surfer.open("/signin?return_to=/account/phone").click("Forgot password?");
        surfer.submit("email", "nonsense").expectProblem(400, "email", "such as ada@example.com");
        surfer.submit("email", ada.email()).expect(200, "Check your email");
        surfer.open(ada.mail("Reset").link())
                .submit("new_password", Links.NEW_PASSWORD)
                .click("Sign in");

        surfer.submit("email", ada.email(), "password", Links.NEW_PASSWORD).expectAt("/account/phone");
    }

    @Test
    void promptLoginShowsTheFormToSomeoneSignedInAndLeavesTheirSession() {
        Login ada = Person.verified(service);
        Surfer signedIn = Surfer.signedIn(ada.person());

        signedIn.open("/signin?prompt=login&return_to=/account/phone").expect(200, "signing in again");

        assertThat(signedIn.valueOf("email")).isEqualTo(ada.email());
        signedIn.submit("password", Person.PASSWORD).expectAt("/account/phone");
        assertThat(ada.api().get("/v1/sessions").text("meta.total")).isEqualTo("3");
    }

    @Test
    void theHintAndTheLanguageAreCarriedFromPageToPage() {
        surfer.header("Accept-Language", "ja, fr-CH;q=0.9, en;q=0.5")
                .open("/signin")
                .expect(200, "<html lang=\"fr\">");

        surfer.open("/signin?login_hint=ada%2Btag@example.com&ui_locales=xx+vi-VN+de");
        surfer.open(surfer.find("href=\"(/signup[^\"]*)")).expect(200, "<html lang=\"vi\">");

        assertThat(surfer.valueOf("email")).isEqualTo("ada+tag@example.com");
        surfer.submit("full_name", "Ada", "password", "Abcdefgh-").expectProblem(400, "password", "chữ số");
    }

    @Test
    void aPasskeyThatIsNoneIsRefusedOnThePage() {
        surfer.post("/signin/passkey", "credential=%7B").expect(400, "That did not work", "name=\"password\"");
        surfer.post("/signin/passkey", "").expect(400);
    }
}
