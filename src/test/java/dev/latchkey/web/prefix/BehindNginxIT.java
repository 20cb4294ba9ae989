package dev.latchkey.web.prefix;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.support.Api;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Links;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code PUBLIC_URL} has a path, which nginx strips. A new page needs one line in {@link #pages()}. */
class BehindNginxIT {
    private static final String PREFIX = "/id/auth";
    private static final int PORT = Ports.free();
    private static final String ORIGIN = "http://localhost:" + PORT;
    private static final String ROOT = ORIGIN + PREFIX + "/";

    private static Service service;
    private static Nginx nginx;

    private final BrowserContext window = Browsers.newContext();
    private final Page page = window.newPage();
    private final List<String> faults = new CopyOnWriteArrayList<>();

    /** Each page's address, and words that it shows once it has loaded. */
    static Stream<Arguments> pages() {
        return Stream.of(
                Arguments.of(ROOT, "Welcome"),
                Arguments.of(ROOT + "account", "Sign in to"),
                Arguments.of(ROOT + "signin?return_to=/console", "Sign in to"),
                Arguments.of(ROOT + "signup/verify?login_hint=ada@example.com", "Verify your email"),
                Arguments.of(ROOT + "console", "Password"),
                Arguments.of(ROOT + "console/", "Password"),
                Arguments.of(ROOT + "docs", "Admin: Webhooks"),
                Arguments.of(ROOT + "docs/index.html", "Admin: Webhooks"),
                Arguments.of(verificationLink(), "@example.com"),
                Arguments.of(Links.resetMail(Person.verified(service).person()).link(), "Choose a new password"),
                Arguments.of(Links.magicMail(Person.verified(service).person()).link(), "@example.com"));
    }

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        Tools.require("nginx");
        service = new Setup().set("PUBLIC_URL", ROOT).start();
        nginx = Nginx.start(directory, PORT, PREFIX, service);
    }

    @AfterAll
    static void stop() {
        if (nginx != null) {
            nginx.close();
            service.close();
        }
    }

    @BeforeEach
    void watch() {
        page.setDefaultTimeout(15_000);
        page.onPageError(faults::add);
        page.onResponse(reply -> {
            // A 401 is how a page learns that nobody is signed in.
            if (!reply.url().startsWith(ROOT) || (reply.status() >= 400 && reply.status() != 401)) {
                faults.add(reply.status() + " " + reply.url());
            }
        });
    }

    @AfterEach
    void nothingLeftThePrefixOrFailed() {
        window.close();
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkRedirectAssetAndCookieStaysUnderThePrefix(String address, String words) {
        assertThat(address).startsWith(ROOT);
        new Crawler(ROOT, "signed=out").visit(URI.create(address));
        new Crawler(ROOT, "__Host-latchkey_access=" + Person.firstAdmin(service).accessToken())
                .visit(URI.create(address));

        page.navigate(address);
        page.getByText(words).first().waitFor();

        assertThat(page.locator("a[href]").all().stream().limit(20).map(link -> (String) link.evaluate("a => a.href")))
                .noneMatch(link -> link.startsWith(ORIGIN) && !link.startsWith(ROOT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"openapi", "openapi.json"})
    void theReferenceNamesThePrefixAsItsServer(String path) throws IOException {
        JsonNode document =
                new YAMLMapper().readTree(new Api(ROOT).get(path).expect(200).body());

        assertThat(document.at("/servers/0/url").asText()).isEqualTo(PREFIX);
    }

    @Test
    void aMagicLinksCookiesOpenTheConsoleEvenWithManyPermissions() {
        Staff staff = new Staff(service, Person.firstAdmin(service).api());
        String[] permissions = IntStream.range(0, 100)
                .mapToObj("warehouse.inventory.%04d:write"::formatted)
                .toArray(String[]::new);
        Person admin =
                staff.user("admin", staff.role(permissions).text("data.name")).person();

        page.navigate(Links.magicMail(admin).link());
        page.locator("button").click();
        page.getByText("You are signed in").waitFor();
        page.navigate(ROOT + "console#/users");
        page.getByText(Setup.ADMIN_EMAIL).waitFor();

        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign out"))
                .click();
        page.getByText("Password").first().waitFor();
        assertThat(window.cookies()).extracting(cookie -> cookie.name).containsExactly("__Host-latchkey_device");
    }

    @Test
    void theHostedJourneyAndEveryPageOfTheAccountStayUnderThePrefix() {
        Person ada = Person.stranger(service);
        page.navigate(ROOT + "account/phone");
        page.getByText("Sign up").click();
        page.getByLabel("Full name").fill("Ada Lovelace");
        page.getByLabel("Email address").fill(ada.email());
        page.getByLabel("Password").fill(Person.PASSWORD);
        page.keyboard().press("Enter");
        page.getByLabel("Code").fill(ada.mail("Verify").code());
        page.keyboard().press("Enter");
        page.getByLabel("Phone number").fill("+1 415 555 2671");
        page.keyboard().press("Enter");
        page.waitForURL(ROOT + "account?done=phone");

        String cookies = window.cookies().stream()
                .map(cookie -> cookie.name + "=" + cookie.value)
                .collect(Collectors.joining("; "));
        new Crawler(ROOT, cookies).visit(URI.create(ROOT + "account"));
        page.locator("header button").click();
        page.waitForURL(ROOT + "signin?done=signout");
    }

    private static String verificationLink() {
        Person person = Person.stranger(service);
        person.signUp(Map.of()).expect(201);
        return person.mail("Verify").link();
    }
}
