package dev.latchkey.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pages and mails in Chromium, at the size of a small phone. Screenshots go to {@code target/screenshots}. */
class PagesInBrowserIT {
    private static final int WIDTH = 360;

    private final Service service = Service.shared();
    private final BrowserContext window = Browsers.newContext(
            new Browser.NewContextOptions().setViewportSize(WIDTH, 640).setLocale("en"));
    private final Page page = window.newPage();
    private final List<String> complaints = new ArrayList<>();

    @BeforeEach
    void listen() {
        page.onConsoleMessage(message -> complaints.add(message.text()));
        page.onPageError(complaints::add);
    }

    @AfterEach
    void nothingBrokeThePolicy() {
        window.close();
        // Chromium also reports each page that has a status of 400 or more.
        assertThat(complaints).allMatch(text -> text.startsWith("Failed to load resource"));
    }

    @Test
    void verifyingActivatesTheAccountAndOpensNoSession() {
        Person person = Person.stranger(service);
        person.signUp(Map.of()).expect(201);
        String link = open(person.mail("Verify"), "verify");
        page.getByLabel("Password").fill(Person.PASSWORD);
        submit("Your email is verified", "verify-done");

        assertThat(window.cookies()).isEmpty();
        assertThat(person.signIn().api().get("/v1/sessions").text("meta.total")).isEqualTo("1");
        page.navigate(link);
        expectPage("This link no longer works", "used-link");
    }

    @Test
    void aResetExplainsARefusedPasswordAndThenTakesAGoodOne() {
        Person person = Person.verified(service).person();
        open(Links.resetMail(person), "reset");
        page.locator("#password").fill("kettle");
        submit("Choose a new password", "reset-refused");
        assertThat(page.locator("[role=alert]").innerText()).contains("at least 8 characters", "a digit");

        String password = " Açaí+Tigela&9% ";
        page.getByLabel("New password").fill(password);
        submit("Your password is saved", "reset-done");
        person.tryPassword(password).expect(200);
        page.navigate("about:blank");
        page.setContent(person.mail("password was changed").html());
        expectPage("Your password was changed", "warning-mail");
    }

    @Test
    void aMagicLinkLeavesASessionThatAnAppInCookieModeCanUseAndEnd() {
        open(Links.magicMail(Person.verified(service).person()), "magic");
        submit("You are signed in", "magic-done");

        assertThat(page.evaluate("document.cookie")).isEqualTo("");
        assertThat(post("/v1/auth/refresh")).isEqualTo(200);
        assertThat(post("/v1/users/me/signout")).isEqualTo(200);
        assertThat(window.cookies()).extracting(cookie -> cookie.name).containsExactly("__Host-latchkey_device");
    }

    @Test
    void aDeactivatedAccountIsOfferedReactivationInItsLanguage() {
        Login ada = Person.verified(service);
        ada.api().patch("/v1/users/me", Map.of("language", "vi")).expect(200);
        ada.api()
                .post("/v1/users/me/deactivate", Map.of("password", Person.PASSWORD))
                .expect(200);
        service.api().post("/v1/auth/magic-link", Map.of("email", ada.email())).expect(200);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));

        open(ada.person().mail("Liên kết đăng nhập"), "reactivate");
        assertThat(page.locator("button").innerText()).isEqualTo("Kích hoạt lại và đăng nhập");
        submit("Bạn đã đăng nhập", "reactivate-done");
        ada.person().signIn();
    }

    @Test
    void aMagicLinkAsksForTheSecondFactor() {
        Login ada = Person.verified(service);
        AuthenticatorApp app = AuthenticatorApp.enrol(ada);
        open(Links.magicMail(ada.person()), "mfa");
        submit("One more step", "mfa-code");
        assertThat(window.cookies()).isEmpty();

        page.getByLabel("Code").fill("wrong-code");
        page.locator("button").click();
        page.getByText("That code is wrong").waitFor();
        page.getByLabel("Code").fill(app.backupCodes().get(0));
        page.locator("button").click();
        page.getByText("You are signed in").waitFor();

        assertThat(post("/v1/auth/refresh")).isEqualTo(200);
    }

    /** Shows the mail, then follows its button. */
    private String open(Mail mail, String name) {
        page.setContent(mail.html());
        capture(name + "-mail");
        String link = page.locator("a").getAttribute("href");
        page.navigate(link);
        assertThat(page.evaluate("getComputedStyle(document.querySelector('button')).minHeight"))
                .isEqualTo("48px");
        capture(name + "-form");
        return link;
    }

    private void submit(String heading, String name) {
        page.locator("button").click();
        page.waitForLoadState();
        expectPage(heading, name);
    }

    private void expectPage(String heading, String name) {
        assertThat(page.locator("h1").innerText()).isEqualTo(heading);
        capture(name);
    }

    private void capture(String name) {
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("the width of %s", name)
                .isEqualTo(WIDTH);
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    private Object post(String path) {
        return page.evaluate(
                "path => fetch(path, {method: 'POST', headers: {'X-Auth-Mode': 'cookie'}}).then(reply => reply.status)",
                path);
    }
}
