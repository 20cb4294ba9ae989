package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.ColorScheme;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/**
 * A window of Chromium, worked by keyboard where there is a form. Each page that it {@link #sees} must pass axe in light
 * and dark, fit a small phone, and be light. With {@code SCREENSHOTS} naming a directory, pictures go there.
 */
public final class Tab implements AutoCloseable {
    private static final int PHONE = 360;
    private static final int HEAVIEST = 60_000;
    private static final Path AXE = Path.of("src/test/node/node_modules/axe-core/axe.min.js");
    private static final Set<String> AUDITED = ConcurrentHashMap.newKeySet();
    private static final String WEIGHT = """
            [...new Map(performance.getEntries().filter(e => e.decodedBodySize)
                .map(e => [e.name.split('#')[0], e.decodedBodySize])).values()].reduce((a, b) => a + b)""";
    private static final String VIOLATIONS = """
            options => axe.run({preload: false, resultTypes: ['violations'], ...options}).then(found =>
                found.violations.flatMap(v => v.nodes.map(node => `${v.id}: ${node.html} ${node.failureSummary}`)))""";

    public final BrowserContext window;
    public final Page page;

    private final String root;
    private final List<String> complaints = new CopyOnWriteArrayList<>();

    public Tab(Service service) {
        root = service.api().baseUrl();
        window = Browsers.newContext(
                new Browser.NewContextOptions().setViewportSize(1100, 860).setLocale("en"));
        window.setDefaultTimeout(20_000);
        page = window.newPage();
        page.onConsoleMessage(message -> complaints.add(message.type() + ": " + message.text()));
        page.onPageError(error -> complaints.add("error: " + error));
    }

    public Tab open(String address) {
        page.navigate(address.startsWith("/") ? root + address : address);
        return this;
    }

    public Tab signIn(Person person) {
        return enter("email", person.email(), "password", Person.PASSWORD);
    }

    /** Types each value into the input of that name, and presses Enter in the last. */
    public Tab enter(String... typed) {
        for (int i = 0; i < typed.length; i += 2) {
            input(typed[i]).fill(typed[i + 1]);
        }
        return untilLoaded(() -> input(typed[typed.length - 2]).press("Enter"));
    }

    /** The first link or button with exactly these words. */
    public Tab click(String words) {
        return untilLoaded(() -> control(words).click());
    }

    public Tab untilLoaded(Runnable action) {
        page.evaluate("window.isOld = true");
        action.run();
        Eventually.holds(
                () -> assertThat(hasNewPage()).as("a page after %s", page.url()).isTrue());
        return this;
    }

    public Locator control(String words) {
        return page.locator("main, footer, header")
                .locator(
                        ":is(a, button):not(nav a)",
                        new Locator.LocatorOptions().setHasText(Pattern.compile("^" + words + "$")))
                .first();
    }

    public Locator input(String name) {
        return page.locator("[name='" + name + "']");
    }

    public Tab shows(String... words) {
        assertThat(page.locator("body").innerText()).contains(words);
        return this;
    }

    /** Audits the page, the first time that any test comes to one of this name. */
    public Tab sees(String name, String... words) {
        Arrays.stream(words).forEach(this::shows);
        if (AUDITED.add(name)) {
            assertThat((Integer) page.evaluate(WEIGHT))
                    .as("the bytes of %s", name)
                    .isBetween(1000, HEAVIEST);
            assertThat(page.locator("form").all())
                    .allSatisfy(
                            form -> assertThat(form.locator("button").count()).isOne());
            page.evaluate(axe());
            audit(name + "-light", Map.of());
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            audit(name + "-dark", Map.of("runOnly", List.of("color-contrast", "link-in-text-block")));
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
            page.setViewportSize(PHONE, 740);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as("the width of %s", name)
                    .isEqualTo(PHONE);
            audit(name + "-360", Map.of("runOnly", List.of("target-size")));
            page.setViewportSize(1100, 860);
        }
        return this;
    }

    /** Chromium's own, which says yes to whatever it is asked. */
    public void plugInAuthenticator() {
        CDPSession devtools = window.newCDPSession(page);
        devtools.send("WebAuthn.enable");
        devtools.send(
                "WebAuthn.addVirtualAuthenticator", JsonParser.parseString("""
                {"options": {"protocol": "ctap2", "transport": "internal", "hasResidentKey": true,
                             "hasUserVerification": true, "isUserVerified": true}}""").getAsJsonObject());
    }

    /** Fails if a script threw, or the content security policy stopped anything. */
    @Override
    public void close() {
        window.close();
        // Chromium also reports each page that has a status of 400 or more.
        assertThat(complaints).noneMatch(text -> text.startsWith("error") && !text.contains("Failed to load resource"));
    }

    private boolean hasNewPage() {
        try {
            return (Boolean) page.evaluate("!window.isOld && document.readyState === 'complete'");
        } catch (PlaywrightException betweenPages) {
            return false;
        }
    }

    private void audit(String name, Map<String, ?> options) {
        Optional.ofNullable(System.getenv("SCREENSHOTS"))
                .ifPresent(directory -> page.screenshot(
                        new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(directory, name + ".png"))));
        assertThat((List<?>) page.evaluate(VIOLATIONS, options))
                .as("axe on %s", name)
                .isEmpty();
    }

    private static String axe() {
        try {
            return Files.readString(Tools.require("axe-core", Optional.of(AXE).filter(Files::exists))) + "; 0";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
