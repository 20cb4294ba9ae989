package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code ADMIN_MFA_REQUIRED}, and no hosted pages to lean on. */
class ConsoleMfaIT extends InConsole {
    private static Service strict;
    private static Api strictRoot;

    ConsoleMfaIT() {
        super(strict, strictRoot);
    }

    @BeforeAll
    static void start() {
        strict = new Setup()
                .set("ADMIN_MFA_REQUIRED", true)
                .set("PAGES_ENABLED", false)
                .start();
        AuthenticatorApp app = AuthenticatorApp.enrol(Person.firstAdmin(strict));
        strictRoot = app.finish(app.login().person().trySignIn(Map.of())).api();
    }

    @AfterAll
    static void stop() {
        strict.close();
    }

    @Test
    void someoneWithNoSecondFactorEnrolsAndSignsInWithIt(@TempDir Path folder) {
        Login admin = holding("roles:read");
        open("/roles");
        typeCredentials(admin.email(), Person.PASSWORD);

        seeHeading("Add a second factor");
        field("Password").fill("Not-the-password-1");
        press("Continue");
        see("The credentials are wrong.");
        field("Password").fill(Person.PASSWORD);
        press("Continue");

        String secret = page.locator(".secret").innerText();
        assertThat(scanQrCode(folder.resolve("qr.png"))).contains("otpauth://totp/", "secret=" + secret);
        field("Code").fill("aaaaa-aaaaa");
        press("Turn on");
        see("The code is wrong or already used.");
        assertThat(service.database()
                        .value("SELECT failed_codes FROM auth.mfa_secrets WHERE user_id = ?", admin.userId()))
                .isEqualTo("1");
        field("Code").fill(Tools.run("oathtool", "--totp", "--base32", secret).strip());
        press("Turn on");

        List<String> backupCodes =
                page.locator(".backup-codes").innerText().lines().toList();
        assertThat(backupCodes).hasSize(10);
        press("I have kept them");
        typeCredentials(admin.email(), Person.PASSWORD);
        field("Code").fill(backupCodes.get(9));
        press("Verify");

        named(AriaRole.COLUMNHEADER, "Permissions").waitFor();
    }

    @Test
    void aTrustedDeviceIsAskedForItsCodeAllTheSame() {
        AuthenticatorApp app = AuthenticatorApp.enrol(holding("roles:read"));
        String email = app.login().email();
        trustThisBrowser(app);
        open("/roles");
        named(AriaRole.COLUMNHEADER, "Permissions").waitFor();
        named(AriaRole.BUTTON, "Sign out").click();

        typeCredentials(email, Person.PASSWORD);
        see("The console needs your second factor.");
        typeCredentials(email, Person.PASSWORD);
        field("Code").fill(app.backupCodes().get(0));
        press("Verify");

        named(AriaRole.COLUMNHEADER, "Permissions").waitFor();
    }

    private String scanQrCode(Path picture) {
        named(AriaRole.IMG, "QR code").screenshot(new Locator.ScreenshotOptions().setPath(picture));
        return Tools.run("zbarimg", "--quiet", "--raw", picture.toString());
    }

    private void trustThisBrowser(AuthenticatorApp app) {
        String token = AuthenticatorApp.challengeIn(app.login().person().trySignIn(Map.of()));
        RequestOptions verify = RequestOptions.create()
                .setHeader("X-Auth-Mode", "cookie")
                .setData(Map.of("mfa_token", token, "code", app.nextCode(), "trust_device", true));
        assertThat(page.request().post(origin + "/v1/auth/mfa/verify", verify).status())
                .isEqualTo(200);
    }
}
