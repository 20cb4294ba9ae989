package dev.latchkey.signin.social;

import static dev.latchkey.signin.social.Stage.FAKE;
import static dev.latchkey.signin.social.Stage.OAUTH;
import static dev.latchkey.signin.social.Stage.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.web.hosted.Surfer;
import dev.latchkey.web.hosted.Tab;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Providers on the hosted pages, whose address is not in {@code REDIRECT_URLS}. */
class SocialPagesIT {
    private final Surfer surfer = new Surfer(SERVICE);

    @Test
    void aSignUpRecordsTheTermsOnceAndTheJourneyGoesOn() {
        Persona who = Persona.fresh();

        agree(surfer.open("/signup?return_to=/account/phone").click("Google"), who)
                .expectAt("/account/phone");
        agree(surfer.post("/account/signout", "").click("Google"), who).expectAt("/account");

        assertThat(surfer.get("/v1/users/me/consents").each("data", "type")).containsExactly("terms");
        surfer.post("/account/providers/google/unlink", "").expect(409, "your last way to sign in");
    }

    @Test
    void anAccountThatWasThereIsAskedForItsSecondFactorAndConsentsToNothing() {
        Login ada = Person.verified(SERVICE);
        AuthenticatorApp app = AuthenticatorApp.enrol(ada);

        agree(
                surfer.open("/signin?return_to=" + Trip.escape(Stage.APP)).click("GitHub"),
                Persona.with(ada.email(), true));

        assertThat(surfer.expectAt("/signin/second-factor")
                        .submit("code", app.nextCode())
                        .page()
                        .header("Location"))
                .isEqualTo(Stage.APP);
        assertThat(surfer.get("/v1/users/me/consents").text("meta.total")).isEqualTo("0");
    }

    @Test
    void anAddressThatTheProviderDoesNotVouchForIsVerifiedByCodeOrRefused() {
        Person ada = Person.stranger(SERVICE);

        agree(surfer.open("/signin").click("GitHub"), Persona.with(ada.email(), false))
                .expectAt("/signup/verify");
        surfer.submit("code", ada.mail("").code()).expect(200, "Unlink");

        agree(new Surfer(SERVICE).open("/signin").click("Google"), Persona.with(ada.email(), false))
                .expect(409, "Sign in to it another way");
    }

    @Test
    void cancellingLeadsBackAndAProviderThatIsDownOrUnknownSaysSo() {
        String state = Trip.queryOf(surfer.open("/signin/social/google").page().header("Location"))
                .get("state");

        surfer.open(OAUTH + "/google/callback?error=access_denied&state=" + state)
                .expectAt("/signin");
        surfer.open(OAUTH + "/google/callback?code=again&state=" + state).expect(400, "<h1>Sign in", "did not work");
        surfer.open("/signin/social?error=unavailable").expect(503, "cannot be done right now");
        surfer.open("/signin/social?error=%3Cb%3E").expect(400, "did not work");
        surfer.open("/signin/social/myspace").expect(404);
    }

    @Test
    void aCodeFromAnotherBrowserOrFromAnAppSignsNobodyIn() {
        Surfer other = new Surfer(SERVICE).open("/signin/social/google");
        String back = other.get(callbackOf(other, Persona.fresh())).header("Location");
        String ofAnApp = Trip.start("google").finish(Persona.fresh()).get("code");

        surfer.open("/signin/social?code=" + ofAnApp).expect(400, "did not work");
        surfer.open("/signin/social/google").open(back).expect(400, "did not work");

        assertThat(surfer.isSignedIn()).isFalse();
    }

    @Test
    void someoneElsesIdentityIsNotLinked() {
        Persona taken = Persona.fresh();
        Stage.signIn("google", taken).expect(200);
        Surfer ada = Surfer.signedIn(Person.verified(SERVICE).person()).open("/account/providers/google");

        ada.submit("password", "Wrong-guess-1").expectProblem(401, "password", "wrong");

        agree(ada.submit("password", Person.PASSWORD), taken).expect(409, "linked to someone else");
    }

    /** Apple is the hard case: it answers with a post from its own site. */
    @Test
    void inChromiumAProviderIsLinkedSignsInAndIsUnlinked() {
        Login ada = Person.verified(SERVICE);
        FAKE.atApple = Persona.with(Person.uniqueName() + "@example.com", "true");
        try (Tab tab = new Tab(SERVICE)) {
            tab.open("/signup")
                    .sees("signup-with-providers")
                    .click("Sign in")
                    .sees("signin-with-providers")
                    .signIn(ada.person());
            tab.open("/account/providers/apple").sees("link-provider").enter("password", Person.PASSWORD);
            tab.untilLoaded(() -> tab.page.click("button")).sees("account-with-providers", "Apple Linked");

            tab.click("Sign out")
                    .click("Apple")
                    .untilLoaded(() -> tab.page.click("button"))
                    .shows(ada.email());

            tab.click("Unlink").shows("It is removed");
        }
        assertThat(Stage.providersOf(ada)).isEmpty();
    }

    private static Surfer agree(Surfer atProvider, Persona who) {
        return atProvider.open(callbackOf(atProvider, who));
    }

    private static String callbackOf(Surfer atProvider, Persona who) {
        Map<String, String> asked = Trip.queryOf(atProvider.expect(303).page().header("Location"));
        return URI.create(asked.get("redirect_uri")).getPath() + "?state=" + asked.get("state") + "&code="
                + Trip.escape(FAKE.approve(asked, who));
    }
}
