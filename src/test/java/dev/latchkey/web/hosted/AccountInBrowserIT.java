package dev.latchkey.web.hosted;

import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each section of the account, in Chromium. */
class AccountInBrowserIT {
    private final Service service = Service.shared();

    @Test
    void theProfileItsPictureTheEmailAndThePasswordAreChanged() {
        Login ada = Person.verified(service);
        Person moved = Person.stranger(service);
        String username = Person.uniqueName();
        try (Tab tab = new Tab(service).open("/account").signIn(ada.person())) {
            tab.click("Edit profile")
                    .sees("edit-profile")
                    .enter("full_name", "Ada Lovelace", "timezone", "Europe/London");
            tab.click("Set username")
                    .sees("edit-username")
                    .enter("username", username)
                    .sees("account", "Ada Lovelace", "@" + username);

            byte[] picture = tab.page.locator(".avatar").screenshot();
            tab.click("Change picture")
                    .sees("edit-picture")
                    .input("image")
                    .setInputFiles(new FilePayload("me.png", "image/png", picture));
            tab.click("Upload");
            assertThat((Integer) tab.page.evaluate("document.querySelector('img.avatar').naturalWidth"))
                    .isPositive();
            tab.click("Change picture").click("Remove picture");
            assertThat(ada.me().text("data.avatar_url")).isNull();

            tab.click("Change email").sees("edit-email").enter("new_email", moved.email(), "password", Person.PASSWORD);
            tab.sees("verify-new-email").enter("code", moved.mail("").code()).shows("is changed", moved.email());
            tab.click("Change password").sees("edit-password");
            tab.enter("current_password", Person.PASSWORD, "new_password", Links.NEW_PASSWORD)
                    .shows("Password changed");
        }
        ada.expectEnded();
        moved.tryPassword(Links.NEW_PASSWORD).expect(200);
    }

    @Test
    void aPhoneNumberIsVerifiedAndRemoved() {
        try (Tab tab = new Tab(Dressed.SERVICE).open("/account").signIn(Dressed.verified())) {
            tab.click("Add phone number")
                    .sees("edit-phone")
                    .enter("phone", "+1 415 555 2671")
                    .sees("verify-phone");
            Supplier<List<LoggedRequest>> texts =
                    () -> Dressed.OTHERS.findAll(postRequestedFor(urlPathMatching(".*/Messages.json")));
            Eventually.holds(() -> assertThat(texts.get()).hasSize(1));
            String code =
                    texts.get().get(0).formParameter("Body").firstValue().replaceFirst("(?s).*?([0-9]{6}).*", "$1");

            tab.enter("code", code).shows("+14155552671 Verified");

            tab.click("Remove").shows("Add phone number");
        }
    }

    @Test
    void aSecondFactorIsSetUpFromItsQrCodeAndTurnedOff(@TempDir Path directory) {
        try (Tab tab = new Tab(service)
                .open("/account")
                .signIn(Person.verified(service).person())) {
            tab.click("Set up an authenticator app")
                    .sees("mfa-setup")
                    .enter("password", Person.PASSWORD)
                    .sees("mfa-scan");
            Path picture = directory.resolve("qr.png");
            tab.page.locator(".qr").screenshot(new Locator.ScreenshotOptions().setPath(picture));
            String secret = Tools.run("zbarimg", "--quiet", "--nodbus", picture.toString())
                    .replaceFirst("(?s).*secret=(\\w+).*", "$1");

            tab.enter("code", AuthenticatorApp.codeAt(secret, Instant.now())).sees("backup-codes");
            List<String> codes = codesIn(tab);
            tab.click("I have saved them").sees("account-with-mfa", "Authenticator app On");
            assertThat(codesIn(tab.click("Show codes").enter("password", Person.PASSWORD)))
                    .hasSize(10)
                    .isEqualTo(codes);
            assertThat(codesIn(tab.open("/account").click("Replace codes").enter("password", Person.PASSWORD)))
                    .hasSize(10)
                    .doesNotContainAnyElementsOf(codes);

            tab.open("/account")
                    .click("Turn off")
                    .sees("mfa-off")
                    .enter("password", Person.PASSWORD)
                    .shows("Set up an authenticator app");
        }
    }

    @Test
    void otherDevicesAreSignedOutTheDataIsTakenAndTheAccountIsClosed() throws IOException {
        Login ada = Person.verified(service);
        try (Tab tab = new Tab(service).open("/account").signIn(ada.person())) {
            tab.click("Sign out all other devices").shows("Your other devices are signed out");
            ada.expectEnded();

            Download data = tab.page.waitForDownload(
                    () -> tab.control("Download my data").click());
            assertThat(Api.JSON.readTree(data.path().toFile()).at("/user/email").asText())
                    .isEqualTo(ada.email());

            tab.click("Deactivate account")
                    .sees("deactivate")
                    .enter("password", Person.PASSWORD)
                    .shows("is deactivated");
            tab.signIn(ada.person()).enter("password", Person.PASSWORD).shows("Account reactivated");
            tab.click("Delete account")
                    .sees("delete")
                    .enter("confirmation", "DELETE", "password", Person.PASSWORD)
                    .sees("deleted", "is deleted");
        }
        ada.person().tryPassword(Person.PASSWORD).expectError(403, "ACCOUNT_DELETED");
    }

    private static List<String> codesIn(Tab tab) {
        return tab.page.locator(".codes li").allInnerTexts();
    }
}
