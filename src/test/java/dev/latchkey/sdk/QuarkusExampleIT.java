package dev.latchkey.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.latchkey.support.Api;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Drives {@code examples/quarkus}, with a client that is set up as its README says. */
class QuarkusExampleIT {
    private static final int PORT = Ports.free();
    private static final String APP = "http://localhost:" + PORT;
    private static final String ALLOW = "button[name=decision][value=allow]";
    private static Program example;

    @BeforeAll
    static void start() throws IOException {
        String jar = Program.built("examples/quarkus/target/quarkus-app/quarkus-run.jar");
        List<String> home = List.of(APP + "/");
        Reply client = Stage.staff()
                .root()
                .post(
                        "/v1/admin/clients",
                        Map.of("name", "Orders", "redirect_uris", home, "post_logout_redirect_uris", home))
                .expect(201);
        example = Program.listeningOn(
                PORT,
                Map.of(
                        "PORT", String.valueOf(PORT),
                        "LATCHKEY_URL", Stage.url(),
                        "CLIENT_ID", client.text("data.client_id"),
                        "CLIENT_SECRET", client.text("data.client_secret")),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                jar);
    }

    @AfterAll
    static void stop() {
        if (example != null) {
            example.close();
        }
    }

    @Test
    void anAdminIsBroughtBackToThePageThatTheyAskedForAndSignsOut() {
        try (BrowserContext window = Browsers.newContext()) {
            Page page = signIn(window, "/admin", Stage.staff().user("admin"));
            assertThat(page.textContent("h1")).isEqualTo("For admins only");

            page.click("text=Sign out");
            page.waitForURL(url -> url.startsWith(Stage.url() + "/signin"));
        }
    }

    @Test
    void anotherUserHasTheHomePageAlone() {
        Login user = Stage.staff().user("user");
        try (BrowserContext window = Browsers.newContext()) {
            Page page = signIn(window, "/", user);

            assertThat(page.textContent("h1")).isEqualTo("Hello, " + user.email());
            assertThat(page.evaluate("fetch('/admin').then((reply) => reply.status)"))
                    .isEqualTo(403);
        }
    }

    @Test
    void someoneWhoDeniesIsToldSoAndCanTryAgain() {
        Login user = Stage.staff().user("user");
        try (BrowserContext window = Browsers.newContext()) {
            Page page = toConsent(window, "/", user);
            page.click("button[name=decision][value=deny]");
            page.waitForURL(url -> url.startsWith(APP + "/not-signed-in"));
            assertThat(page.textContent("h1")).startsWith("You were not signed in");

            page.click("a:text('Home')");
            page.click(ALLOW);
            page.waitForURL(APP + "/");
            assertThat(page.textContent("h1")).isEqualTo("Hello, " + user.email());
        }
    }

    @Test
    void theApiGoesByTheRolesInAnAccessToken() {
        Api api = new Api(APP, Map.of(), false);
        Login admin = Stage.staff().user("admin");
        Login user = Stage.staff().user("user");

        assertThat(api.bearer(admin.accessToken())
                        .get("/api/orders")
                        .expect(200)
                        .body())
                .endsWith(admin.email());
        assertThat(api.bearer(user.accessToken()).get("/api/orders").status()).isEqualTo(403);
        assertThat(api.bearer(admin.refreshToken()).get("/api/orders").status()).isEqualTo(401);
        assertThat(api.get("/api/orders").status()).isEqualTo(401);
    }

    @Test
    void theRecipeHasTheSettingsThatRunHere() throws IOException {
        String recipes = Files.readString(Path.of("docs/oauth-recipes.md"));

        assertThat(recipes).contains("| [Quarkus](#quarkus) | Yes", "(../examples/quarkus/README.md)");
        assertThat(recipes.lines().filter(line -> line.startsWith("quarkus.oidc.authentication.")))
                .isNotEmpty()
                .isSubsetOf(Files.readAllLines(Path.of("examples/quarkus/src/main/resources/application.properties")));
    }

    private static Page signIn(BrowserContext window, String path, Login user) {
        Page page = toConsent(window, path, user);
        page.click(ALLOW);
        page.waitForURL(APP + path);
        return page;
    }

    private static Page toConsent(BrowserContext window, String path, Login user) {
        Page page = window.newPage();
        page.navigate(APP + path);
        page.fill("[name=email]", user.email());
        page.fill("[name=password]", Person.PASSWORD);
        page.keyboard().press("Enter");
        return page;
    }
}
