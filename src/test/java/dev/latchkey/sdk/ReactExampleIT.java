package dev.latchkey.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.latchkey.support.Api;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Drives {@code examples/react} in Chromium. */
class ReactExampleIT {
    private static final String APP = "http://localhost:" + Stage.EXAMPLE_PORT;
    private static Program example;

    @BeforeAll
    static void start() throws IOException {
        String[] command = {Program.node(), Program.built("examples/react/dist/server.js")};
        example = Program.listeningOn(
                Stage.EXAMPLE_PORT,
                Map.of("PORT", String.valueOf(Stage.EXAMPLE_PORT), "LATCHKEY_URL", Stage.url()),
                command);
    }

    @AfterAll
    static void stop() {
        if (example != null) {
            example.close();
        }
    }

    @Test
    void aNewUserSignsUpAndIsRefusedTheReport() {
        Person person = Person.stranger(Stage.staff().service());
        try (BrowserContext window = Browsers.newContext()) {
            Page page = window.newPage();
            page.navigate(APP);
            page.click("text=Create an account");
            submit(page, person.email(), "short");
            assertThat(page.textContent("[role=alert]")).contains("password");

            submit(page, person.email(), Person.PASSWORD);
            submitCode(page, person.mail("").code());
            page.click("text=Load the report");
            assertThat(page.textContent("[role=alert]")).contains("reports:read");

            page.click("text=Sign out");
            page.waitForSelector("text=Create an account");
        }
    }

    @Test
    void someoneWhoLeftBeforeVerifyingSignsInWithANewCode() {
        Person person = Person.stranger(Stage.staff().service());
        try (BrowserContext window = Browsers.newContext()) {
            Page page = window.newPage();
            page.navigate(APP);
            page.click("text=Create an account");
            submit(page, person.email(), Person.PASSWORD);
            page.waitForSelector("[name=code]");
            // Takes the first mail away, so that the next is the new one.
            person.mail("");
            page.reload();

            submit(page, person.email(), "Not-The-Password-1");
            page.waitForSelector("[role=alert]");
            submit(page, person.email(), Person.PASSWORD);
            page.click("text=Send a new code");
            page.waitForSelector("[role=status]");
            submitCode(page, person.mail("").code());

            assertThat(page.textContent("text=Hello,")).endsWith(person.email());
        }
    }

    @Test
    void aHolderOfThePermissionGivesASecondFactorAndReadsIt() {
        Login reader = Stage.staff().holding("reports:*");
        String secret = reader.api()
                .post("/v1/auth/mfa/setup", Map.of("password", Person.PASSWORD))
                .text("data.secret");
        String code = Tools.run("oathtool", "--totp", "--base32", secret).strip();
        String backupCode =
                reader.api().post("/v1/auth/mfa/enable", Map.of("code", code)).text("data.backup_codes.0");
        try (BrowserContext window = Browsers.newContext()) {
            Page page = window.newPage();
            page.navigate(APP);
            submit(page, reader.email(), Person.PASSWORD);
            submitCode(page, backupCode);
            page.click("text=Load the report");

            assertThat(page.textContent("text=The report for")).endsWith(reader.email());
        }
    }

    @Test
    void theApiRefusesARequestWithNoToken() {
        assertThat(new Api(APP, Map.of(), false).get("/api/report").status()).isEqualTo(401);
    }

    private static void submit(Page page, String email, String password) {
        page.fill("[name=email]", email);
        page.fill("[name=password]", password);
        page.click("form button");
    }

    private static void submitCode(Page page, String code) {
        page.fill("[name=code]", code);
        page.click("form button");
    }
}
