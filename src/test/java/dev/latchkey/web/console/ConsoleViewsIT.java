package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Setup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConsoleViewsIT extends InConsole {
    /** Also after a failure, so that no other suite's event is sent to one. */
    @AfterEach
    void removeWebhooks() {
        service.database().execute("DELETE FROM auth.webhooks WHERE url LIKE 'https://hooks.example.invalid/%'");
    }

    @Test
    void theOverviewDrawsTheApisFigures() {
        userWith(Map.of()).person().tryPassword("Not-the-password-1").expect(401);
        openAsRoot("/overview?days=7");
        seeHeading("Delivery health");
        Reply stats = root.get("/v1/admin/stats?days=7");

        assertThat(digitsOf("Users")).isEqualTo(stats.text("data.users.total"));
        assertThat(digitsOf("Active sessions")).isEqualTo(stats.text("data.active_sessions"));
        Map.of("Sign-ups", "signups", "Sign-ins", "signins", "Failures", "failed_signins")
                .forEach((title, figure) -> {
                    var chart = named(AriaRole.REGION, title + " per day");
                    assertThat(chart.locator(".bars span").count()).isEqualTo(7);
                    chart.locator(".bars").focus();
                    assertThat(chart.locator("header span").innerText().replace(",", ""))
                            .endsWith(": " + stats.text("data.daily.6." + figure));
                });
    }

    @Test
    void aRoleIsCreatedChangedAndDeleted() {
        String name = Person.uniqueName();
        String stored = "SELECT array_to_string(permissions, ' ') FROM auth.roles WHERE name::text = ?";
        openAsRoot("/roles");

        press("New role");
        field("Name").fill(name);
        field("logs:read").check();
        field("Other permissions").fill("orders:refund,  orders:read ");
        answer("Create role");
        press(row(name), "Edit");
        assertThat(service.database().value(stored, name)).isEqualTo("logs:read orders:refund orders:read");

        field("logs:read").uncheck();
        answer("Save");
        seeCount(row(name).getByText("logs:read"), 0);
        press(row(name), "Delete");
        assertThat(service.database().value(stored, name)).isEqualTo("orders:refund orders:read");

        answer("Delete");
        see("The role is deleted.");
        assertThat(service.database().column(stored, name)).isEmpty();
    }

    @Test
    void theLogIsFilteredAndReadBackwards() {
        service.database().execute("""
                INSERT INTO auth.login_history (identifier, method, success, failure_reason, ip_address)
                SELECT 'guess' || n, 'password', false, 'INVALID_CREDENTIALS', '198.18.77.9' FROM generate_series(1, 22) n""");
        openAsRoot("/sign-ins");

        field("IP address or range").fill("not an address");
        seeHeading("Check the filters");
        field("IP address or range").fill("198.18.77.0/24");
        see("1–20 of 22");
        press("Older");
        seeCount(row("198.18.77.9"), 2);
        field("Result").selectOption("true");
        seeHeading("Nothing matches");
    }

    @Test
    void theAuditChainIsListedAndChecked() {
        Login user = userWith(Map.of());
        String rename = "UPDATE auth.system_audit_logs SET action = ? WHERE target_id = ? RETURNING id";
        openAsRoot("/audit");

        row(user.userId().substring(0, 8)).getByText(Setup.ADMIN_EMAIL).waitFor();
        row(user.userId().substring(0, 8)).getByRole(AriaRole.LINK).last().focus();
        row(user.email()).waitFor();
        press("Check the chain");
        see("The chain is intact.");

        String altered = service.database().value(rename, "user.update", user.userId());
        try {
            press("Check the chain");
            see("The first entry that does not fit is " + altered);
        } finally {
            service.database().execute(rename, "user.create", user.userId());
        }
    }

    @Test
    void aSigningKeyIsRevokedAndTheMasterKeyShown() {
        String pending = root.post("/v1/admin/signing-keys/rotate").text("data.id");
        openAsRoot("/keys");
        see("Under an older key");
        row(pending).getByText("ES256").waitFor();

        press(row(pending), "Revoke");
        answer("Revoke");

        row(pending).getByText("Revoked").waitFor();
        assertThat(service.api().get("/.well-known/jwks.json").each("keys", "kid"))
                .doesNotContain(pending);
    }

    @Test
    void anApiKeyShowsOnceAndWorksUntilRevoked() {
        String name = Person.uniqueName();
        openAs(holding("api_keys:*", "stats:read").email(), "/api-keys");
        press("New key");
        field("Name").fill(name);
        assertThat(page.locator("dialog .check").allInnerTexts())
                .containsExactly("api_keys:read", "api_keys:write", "stats:read");
        field("stats:read").check();

        answer("Create key");
        String key = page.locator(".secret").innerText();
        answer("Done");
        service.api().bearer(key).get("/v1/admin/stats").expect(200);
        press(row(name), "Revoke");
        assertThat(page.content()).doesNotContain(key);
        answer("Revoke");

        see("The key no longer works.");
        service.api().bearer(key).get("/v1/admin/stats").expect(401);
    }

    /** It is disabled before any event that it subscribes to, so nothing is ever sent. */
    @Test
    void aWebhookIsCreatedWatchedAndDeleted() {
        String url = "https://hooks.example.invalid/" + Person.uniqueName();
        String stored = "SELECT enabled || ' ' || events::text FROM auth.webhooks WHERE url = ?";
        openAsRoot("/webhooks");
        press("New webhook");
        field("URL").fill(url);
        field("import.finished").check();
        answer("Create webhook");
        assertThat(page.locator(".secret").innerText()).startsWith("whsec_");
        answer("Done");

        press(row(url), "Edit");
        page.getByLabel("Enabled").uncheck();
        answer("Save");
        row(url).getByText("Disabled").waitFor();
        assertThat(service.database().value(stored, url)).isEqualTo("false {import.finished}");

        follow(url);
        seeHeading("No deliveries yet");
        service.database().execute("""
                INSERT INTO auth.webhook_deliveries (webhook_id, event, status, attempts, response_status)
                SELECT id, 'import.finished', 'failed', 1, 410 FROM auth.webhooks WHERE url = ?""", url);
        field("Status").selectOption("failed");
        row("HTTP 410").waitFor();

        follow("Webhooks");
        press(row(url), "Delete");
        answer("Delete");
        see("The webhook is deleted.");
        assertThat(service.database().column(stored, url)).isEmpty();
    }

    @Test
    void everyViewFitsAPhoneAndFollowsItsTheme() {
        String longName = "Wolfeschlegelsteinhausen".repeat(4);
        Login user = userWith(Map.of("full_name", longName));
        page.setViewportSize(360, 740);
        openAsRoot("/users/" + user.userId());
        seeHeading(longName);
        expectNoSidewaysScroll();

        for (String section : List.of(
                "Overview",
                "Users",
                "Roles",
                "Import",
                "Sign-ins",
                "Security log",
                "Audit chain",
                "Keys",
                "Clients",
                "API keys",
                "Webhooks")) {
            named(AriaRole.BUTTON, "Menu").click();
            page.locator("aside")
                    .getByText(section, new Locator.GetByTextOptions().setExact(true))
                    .click();
            seeHeading(section);
            expectNoSidewaysScroll();
        }

        String background = "getComputedStyle(document.body).backgroundColor";
        Object light = page.evaluate(background);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertThat(page.evaluate(background)).isNotEqualTo(light);
    }

    private void expectNoSidewaysScroll() {
        awaitLoaded();
        assertThat(page.locator("main [role=alert]:visible").allInnerTexts()).isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("%s", page.url())
                .isEqualTo(360);
    }

    private String digitsOf(String tile) {
        return named(AriaRole.GROUP, tile).locator("strong").innerText().replace(",", "");
    }
}
