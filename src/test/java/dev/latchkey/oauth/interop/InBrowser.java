package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.support.Api;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** A fresh browser window for each test, and what a person does on the provider's pages. */
abstract class InBrowser {
    Page page;

    /** A timeout alone does not tell who refused what. */
    @RegisterExtension
    final TestExecutionExceptionHandler sayWhere = (test, failure) -> {
        throw new AssertionError("At " + page.url() + ", which shows: " + page.innerText("html"), failure);
    };

    private final List<String> blocked = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openWindow() {
        page = Browsers.newContext().newPage();
        page.onConsoleMessage(message -> {
            if (message.text().matches("(?s).*(Content Security Policy|CORS).*")) {
                blocked.add(message.text());
            }
        });
    }

    @AfterEach
    void closeWindow() {
        if (page != null) {
            page.context().close();
        }
        assertThat(blocked).as("what the browser blocked").isEmpty();
    }

    void signIn(Login user) {
        expectSigninPage();
        page.fill("[name=email]", user.email());
        page.fill("[name=password]", Person.PASSWORD);
        page.keyboard().press("Enter");
    }

    void expectSigninPage() {
        page.waitForURL(url -> url.startsWith(Provider.issuer() + "/signin"));
    }

    /** Answers the consent page. */
    void decide(String decision) {
        page.click("button[name=decision][value=" + decision + "]");
    }

    void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    void see(String text) {
        page.getByText(text).first().waitFor();
    }

    /** The JSON that an app shows. The provider's own pages have no {@code pre}, so this waits until the browser is back. */
    JsonNode shown() {
        String text = page.locator("pre").textContent();
        try {
            return Api.JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError(page.url() + " shows " + text, e);
        }
    }

    /** Fails if there is nothing at the dotted path. */
    static String text(JsonNode json, String path) {
        JsonNode found = json.at("/" + path.replace('.', '/'));
        assertThat(found.isValueNode()).as("%s in %s", path, json).isTrue();
        return found.asText();
    }

    static void signOutEverywhere(Login user) {
        Provider.staff()
                .root()
                .post("/v1/admin/users/" + user.userId() + "/signout-all")
                .expect(200);
    }
}
