package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.RequestOptions;
import dev.latchkey.support.Api;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh browser window for each test, and the words to use the console in. Finding a thing waits for it. */
abstract class InConsole {
    final Service service;
    final Api root;
    final String origin;
    Page page;

    private final List<String> faults = new CopyOnWriteArrayList<>();

    InConsole() {
        this(Service.shared(), Person.firstAdmin(Service.shared()).api());
    }

    InConsole(Service service, Api root) {
        this.service = service;
        this.root = root;
        origin = service.api().baseUrl();
    }

    @BeforeEach
    void openWindow() {
        page = Browsers.newContext(new Browser.NewContextOptions().setReducedMotion(ReducedMotion.REDUCE))
                .newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(origin + "/")) {
                faults.add("Loaded " + request.url());
            }
        });
    }

    /** No test may raise a script error, break the content policy or reach another origin. */
    @AfterEach
    void closeWindow() {
        page.context().close();
        assertThat(faults).isEmpty();
    }

    /** Signed in, with a role that carries these permissions. */
    Login holding(String... permissions) {
        String role = Person.uniqueName();
        root.post("/v1/admin/roles", Map.of("name", role, "permissions", List.of(permissions)))
                .expect(201);
        return userWith(Map.of("roles", List.of(role)));
    }

    Login userWith(Map<String, ?> fields) {
        Person person = Person.stranger(service);
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("email", person.email(), "password", Person.PASSWORD));
        root.post("/v1/admin/users", body).expect(201);
        return person.signIn();
    }

    void open(String view) {
        page.navigate(origin + "/console#" + view);
    }

    /** Skips the form, which has its own tests. */
    void openAs(String email, String view) {
        RequestOptions signin = RequestOptions.create()
                .setHeader("X-Auth-Mode", "cookie")
                .setData(Map.of("email", email, "password", Person.PASSWORD));
        assertThat(page.request().post(origin + "/v1/auth/signin", signin).status())
                .isEqualTo(200);
        open(view);
    }

    void openAsRoot(String view) {
        openAs(Setup.ADMIN_EMAIL, view);
    }

    void typeCredentials(String account, String password) {
        field("Email or username").fill(account);
        field("Password").fill(password);
        page.keyboard().press("Enter");
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator row(String text) {
        return page.locator("tbody tr").filter(new Locator.FilterOptions().setHasText(text));
    }

    void press(String button) {
        press(page.locator("main"), button);
    }

    void press(Locator within, String button) {
        within.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    /** Presses a button of the topmost dialog. */
    void answer(String button) {
        press(page.locator("dialog[open]").last(), button);
    }

    void follow(String link) {
        named(AriaRole.LINK, link).last().click();
    }

    void see(String text) {
        page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
    }

    void seeHeading(String text) {
        named(AriaRole.HEADING, text).waitFor();
    }

    /** Waits until exactly so many elements match. */
    void seeCount(Locator elements, int count) {
        page.waitForCondition(() -> elements.count() == count);
    }

    void awaitLoaded() {
        seeCount(page.locator(".skeleton, .loader[aria-busy=true]"), 0);
    }
}
