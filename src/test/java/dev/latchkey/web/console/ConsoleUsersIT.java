package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleUsersIT extends InConsole {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Test
    void searchFiltersAndPagesLiveInTheAddress() {
        String team = Person.uniqueName();
        service.database().execute("""
                INSERT INTO auth.users (email, status, origin)
                SELECT ?::text || n || '@example.com', CASE WHEN n <= 2 THEN 'banned' ELSE 'active' END, 'import'
                FROM generate_series(1, 23) n""", team);
        openAsRoot("/users");

        field("Name, email or phone").fill(team);
        see("1–20 of 23");
        press("Next");
        see("21–23 of 23");
        page.reload();
        see("21–23 of 23");
        page.goBack();
        see("1–20 of 23");

        field("Status").selectOption("banned");
        see("1–2 of 2");
        assertThat(page.url()).endsWith("#/users?search=" + team + "&status=banned");
        field("To").fill("2001-01-01");
        seeHeading("Nothing matches");
    }

    @Test
    void aUserIsCreatedAndEditedAndARefusalLosesNothing() {
        Person ada = Person.stranger(service);
        openAsRoot("/users");
        press("New user");
        field("Email").fill(ada.email());
        field("Full name").fill("Ada O'Neil");
        field("Password").fill("short");

        answer("Create user");
        page.locator("[data-name=password] .problem").waitFor();
        field("Password").fill(Person.PASSWORD);
        answer("Create user");
        seeHeading("Ada O'Neil");

        press("Edit");
        field("Time zone").fill("Europe/Lisbon");
        answer("Save");
        see("The profile is saved.");
        Reply me = ada.signIn().me();
        assertThat(me.text("data.timezone")).isEqualTo("Europe/Lisbon");
        assertThat(me.text("data.full_name")).isEqualTo("Ada O'Neil");
        assertThat(me.texts("data.roles")).containsExactly("user");
    }

    @Test
    void lockBanAndDeleteAskFirst() {
        Login user = userWith(Map.of());
        openAsRoot("/users/" + user.userId());

        press("Delete");
        page.keyboard().press("Enter");
        seeCount(page.locator("dialog"), 0);
        user.me().expect(200);

        act("Lock", "Locked until");
        user.person().trySignIn(Map.of()).expectError(403, "ACCOUNT_LOCKED");
        act("Unlock", "The account is unlocked.");
        act("Ban", "The user is banned.");
        user.person().trySignIn(Map.of()).expectError(403, "USER_BANNED");
        act("Unban", "The ban is lifted.");
        user.person().signIn();
        act("Delete", "The user is deleted.");
        user.person().trySignIn(Map.of()).expectError(403, "ACCOUNT_DELETED");

        press("Erase");
        answer("Erase");
        root.get("/v1/admin/users/" + user.userId()).expect(200);
        field("Type ERASE to confirm").fill("ERASE");
        answer("Erase");
        seeHeading("Users");
        open("/users/" + user.userId());
        seeHeading("Not found");
    }

    @Test
    void supportHelpsSomeoneBackInButCannotTouchASuperior() {
        Login user = AuthenticatorApp.enrol(userWith(Map.of())).login();
        openAs(holding("users:*").email(), "/users/" + user.userId());

        act("Sign out", "signed out everywhere");
        user.expectEnded();
        act("Reset MFA", "The second factor is removed.");
        assertThat(user.person().trySignIn(Map.of()).text("data.mfa_required")).isEqualTo("false");
        act("Reset password", "A link is on its way.");
        assertThat(user.securityEvents()).contains("password_reset_requested");

        open("/users/" + root.get("/v1/users/me").text("data.id"));
        see("This user holds more than you do");
        assertThat(page.locator("main button").count()).isZero();
    }

    @Test
    void theTabsShowAndChangeWhatIsHeldOnAUser() {
        Login user = userWith(Map.of());
        user.api()
                .post("/v1/users/me/consent", Map.of("type", "terms", "version", "2026-01"))
                .expect(201);
        user.person().tryPassword("Not-the-password-1").expect(401);
        openAsRoot("/users/" + user.userId() + "/roles");

        press("Assign a role");
        field("Role").selectOption(new SelectOption().setLabel("admin"));
        answer("Assign");
        row("Holds every permission").waitFor();
        press(row("Everyone who signs up"), "Remove");
        answer("Remove");
        see("The role is removed.");
        assertThat(user.me().texts("data.roles")).containsExactly("admin");

        follow("Sign-ins");
        row("Invalid credentials").waitFor();
        assertThat(page.locator("tbody tr").count()).isEqualTo(2);
        follow("Security");
        row("Role removed").waitFor();
        follow("Consents");
        act("Withdraw", "The consent is withdrawn.");
        row("Withdrawn").waitFor();
    }

    @Test
    void metadataIsEditedAsJsonAndOnlyWhatChangedIsSent() {
        Login user = userWith(Map.of("metadata", Map.of("theme", "dark"), "app_metadata", Map.of("plan", "free")));
        openAsRoot("/users/" + user.userId());
        see("\"plan\": \"free\"");
        press("Edit metadata");
        user.api()
                .patch("/v1/users/me", Map.of("metadata", Map.of("theme", "light")))
                .expect(200);

        field("App metadata").fill("{plan: pro}");
        answer("Save");
        see("App metadata must be JSON.");
        field("App metadata").fill("{\"plan\": \"pro\"}");
        answer("Save");

        see("\"plan\": \"pro\"");
        assertThat(user.me().text("data.app_metadata.plan")).isEqualTo("pro");
        assertThat(user.me().text("data.metadata.theme")).isEqualTo("light");
    }

    @Test
    void markupInWhatUsersWriteShowsAsText() {
        Login user = userWith(Map.of("full_name", MARKUP, "metadata", Map.of("note", MARKUP)));
        user.person().trySignIn(Map.of("device_name", MARKUP)).expect(200);
        openAsRoot("/users?search=" + user.email());

        follow(MARKUP);
        seeHeading(MARKUP);
        assertThat(page.locator("pre").innerText()).contains(MARKUP);
        follow("Devices");
        row(MARKUP).waitFor();

        assertThat(page.locator("main img").count()).isZero();
    }

    @Test
    void aUserIsFoundAndSignedOutByKeyboardAlone() {
        Login user = userWith(Map.of());
        openAs(holding("users:read", "users:write").email(), "/users");
        seeHeading("Users");

        tabTo("Name, email or phone");
        page.keyboard().type(user.email());
        see("1–1 of 1");
        tabTo(user.email());
        page.keyboard().press("Enter");
        seeHeading(user.email());
        tabTo("Sign out");
        page.keyboard().press("Enter");
        named(AriaRole.DIALOG, "Sign this user out?").waitFor();
        tabTo("Sign out");
        page.keyboard().press("Enter");

        see("signed out everywhere");
        user.expectEnded();
    }

    private void tabTo(String name) {
        for (int presses = 0; presses < 30; presses++) {
            page.keyboard().press("Tab");
            if (name.equals(page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent"))) {
                return;
            }
        }
        throw new AssertionError("The Tab key never reached " + name);
    }

    private void act(String verb, String result) {
        press(verb);
        answer(verb);
        see(result);
    }
}
