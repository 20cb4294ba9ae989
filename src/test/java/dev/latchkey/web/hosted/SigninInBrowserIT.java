package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The ways in, in Chromium. */
class SigninInBrowserIT {
    private final Service service = Service.shared();

    @Test
    void someoneSignsUpByKeyboardAloneAndBackAndReloadDoNoHarm() {
        Person ada = Person.stranger(service);
        try (Tab tab = new Tab(service)) {
            tab.open("/").sees("home", "Welcome to Latchkey").click("Sign up");
            tab.page.locator("[name=full_name]:focus").waitFor();
            for (String text : List.of("Ada Lovelace", ada.email())) {
                tab.page.keyboard().type(text);
                tab.page.keyboard().press("Tab");
            }
            tab.page.keyboard().type("Été٣");
            assertThat(tab.page.locator(".rules .met").allInnerTexts())
                    .containsExactly("Upper case", "Lower case", "Digit");
            tab.sees("signup").untilLoaded(() -> tab.page.keyboard().press("Enter"));

            tab.sees("signup-refused", "at least 8 characters");
            tab.page.locator("#password:focus").waitFor();
            tab.enter("password", Person.PASSWORD).sees("verify", ada.email());
            tab.page.reload();
            tab.enter("code", ada.mail("Verify").code()).shows("Ada Lovelace", "This device");

            tab.page.goBack();
            tab.shows("This device");
            assertThat(tab.page.evaluate("document.cookie")).isEqualTo("");
        }
    }

    @Test
    void theLongestWordsStillFitAPhone() {
        Login ada = Person.verified(service);
        ada.api().patch("/v1/users/me", Map.of("language", "de")).expect(200);
        try (Tab tab = new Tab(service)) {
            tab.open("/signup?ui_locales=fr").sees("signup-fr", "Adresse e-mail");
            tab.open("/signin?ui_locales=de")
                    .sees("signin-de", "Passwort")
                    .signIn(ada.person())
                    .sees("account-de", "Abmelden");
        }
    }

    @Test
    void aDoubleClickSendsOneFormAndTheInputsSuitAPasswordManager() {
        Login ada = Person.verified(service);
        try (Tab tab = new Tab(service)) {
            tab.open("/signin")
                    .sees("signin")
                    .enter("email", ada.email(), "password", "Wrong-guess-1")
                    .sees("signin-refused", "is wrong");
            assertThat(tab.input("email").getAttribute("autocomplete")).isEqualTo("username webauthn");
            assertThat(tab.input("password").getAttribute("autocomplete")).isEqualTo("current-password");
            tab.input("password").fill(Person.PASSWORD);

            tab.untilLoaded(() -> tab.page.evaluate("""
                    () => {
                      const button = document.querySelector('[type=submit]');
                      button.click();
                      setTimeout(() => button.click(), 30);
                    }"""));

            tab.shows("This device");
            assertThat(ada.api().get("/v1/sessions").text("meta.total")).isEqualTo("2");
        }
    }

    @Test
    void aMailedCodeReactivatesAndThenTheSecondFactorIsAsked() {
        Login ada = Person.verified(service);
        AuthenticatorApp app = AuthenticatorApp.enrol(ada);
        ada.api()
                .post("/v1/users/me/deactivate", Map.of("password", Person.PASSWORD))
                .expect(200);
        try (Tab tab = new Tab(service)) {
            tab.open("/signin")
                    .signIn(ada.person())
                    .sees("reactivate", "deactivated")
                    .click("Back to sign-in");
            tab.click("Email me a code")
                    .sees("link")
                    .enter("email", ada.email())
                    .sees("link-code");
            assertThat(tab.input("code").getAttribute("autocomplete")).isEqualTo("one-time-code");
            tab.enter("code", ada.person().mail("sign-in link").code())
                    .click("Reactivate and sign in")
                    .sees("second-factor");

            tab.page.getByLabel("Trust this device").check();
            tab.enter("code", app.backupCodes().get(0)).shows("Trusted devices", "Backup code used");
        }
    }

    @Test
    void aForgottenPasswordIsResetWithScriptsOff() {
        Person ada = Person.verified(service).person();
        try (Tab tab = new Tab(service)) {
            tab.open("/forgot-password")
                    .sees("forgot")
                    .enter("email", ada.email())
                    .sees("forgot-sent");
            tab.open("/signup/verify?login_hint=" + ada.email()).sees("verify-elsewhere");
            tab.open("/pages/reset-password?token=used").sees("dead-link", "no longer works");
            tab.open(Links.magicMail(ada).link())
                    .sees("magic-link")
                    .click("Sign in")
                    .shows("This device");
        }
        try (BrowserContext window = Browsers.newContext(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            Page page = window.newPage();
            page.navigate(ada.mail("Reset").link());
            page.getByLabel("New password").fill(Links.NEW_PASSWORD);
            page.keyboard().press("Enter");
            page.getByRole(AriaRole.LINK).click();
            page.getByLabel("Email address").fill(ada.email());
            assertThat(page.getByText("Use a passkey").isVisible()).isFalse();
            page.getByLabel("Password").fill(Links.NEW_PASSWORD);
            page.keyboard().press("Enter");
            page.getByText("This device").waitFor();
        }
    }

    @Test
    void aPasskeyIsAddedAndSignsInByAutofillAndByItsButtonUntilItIsRemoved() {
        Login ada = Person.verified(service);
        try (Tab tab = new Tab(service)) {
            tab.open("/signin").signIn(ada.person()).plugInAuthenticator();
            tab.click("Add a passkey")
                    .sees("add-passkey")
                    .enter("password", Person.PASSWORD)
                    .sees("create-passkey");
            tab.enter("name", "Work laptop").shows("Your passkey is added", "Work laptop");
            tab.click("Add a passkey")
                    .enter("password", Person.PASSWORD)
                    .control("Create passkey")
                    .click();
            tab.page.getByText("already has a passkey").waitFor();

            // The virtual authenticator picks from the autofill list at once.
            tab.window.clearCookies();
            tab.open("/signin?return_to=/account/phone")
                    .page
                    .getByText("Your phone number")
                    .waitFor();

            tab.window.addInitScript("PublicKeyCredential.isConditionalMediationAvailable = undefined");
            tab.open("/account").click("Sign out").click("Use a passkey").shows("Last used");
            assertThat(ada.api().get("/v1/users/me/login-history").each("data", "method"))
                    .startsWith("passkey", "passkey");
            tab.click("Remove").click("Sign out").click("Use a passkey").shows("That passkey did not work");
        }
    }

    @Test
    void aBrandedSignUpAsksForTheOperatorsFieldsRecordsTheTermsAndEndsInTheApp() {
        Person ada = Person.stranger(Dressed.SERVICE);
        try (Tab tab = new Tab(Dressed.SERVICE)) {
            tab.open("/signin?return_to=" + Surfer.escape(Dressed.APP))
                    .sees("branded-signin")
                    .click("Sign up")
                    .sees("branded-signup");
            assertThat(tab.page.evaluate("document.querySelector('header img').naturalWidth"))
                    .isEqualTo(36);
            assertThat(tab.control("Create account").evaluate("b => getComputedStyle(b).backgroundColor"))
                    .isEqualTo("rgb(255, 212, 0)");
            assertThat(tab.control("Privacy policy").getAttribute("href"))
                    .isEqualTo(Dressed.ELSEWHERE + "/legal#privacy");

            tab.input("language").selectOption("en");
            tab.enter(
                    "username",
                    Person.uniqueName(),
                    "first_name",
                    "Ada",
                    "date_of_birth",
                    "1990-12-10",
                    "location.country",
                    "UK",
                    "email",
                    ada.email(),
                    "password",
                    Person.PASSWORD);
            tab.enter("code", ada.mail("Verify").code()).shows("The app");

            tab.open("/account").shows("Your profile lacks something", "Picture");
        }
        assertThat(Dressed.SERVICE.database().column("""
                SELECT concat_ws(' ', c.type, c.version, u.country, u.date_of_birth)
                FROM auth.consent_logs c JOIN auth.users u ON u.id = c.user_id WHERE u.email = ?""", ada.email()))
                .containsExactlyInAnyOrder("terms 2026-12 UK 1990-12-10", "privacy 2026-12 UK 1990-12-10");
    }

    @Test
    void anotherSitesPageCanNeitherPostOurFormNorFrameOurs() {
        Person ada = Dressed.verified();
        String signin = Dressed.SERVICE.api().baseUrl() + "/signin";
        try (BrowserContext window = Browsers.newContext()) {
            Page page = window.newPage();
            page.navigate(Dressed.ELSEWHERE + "/home");
            page.setContent(
                    "<iframe src='%s'></iframe><form method=post action='%1$s'><input name=email value='%s'><input name=password value='%s'><button>"
                            .formatted(signin, ada.email(), Person.PASSWORD));
            assertThat(page.frames().get(1).url()).startsWith("chrome-error:");

            page.click("button");

            page.getByText("sent from another site").waitFor();
            assertThat(window.cookies()).isEmpty();
        }
    }
}
