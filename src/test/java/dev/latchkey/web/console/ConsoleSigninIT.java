package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleSigninIT extends InConsole {
    private static final String ADD_PASSKEY = """
            async password => {
              const post = (path, body) => fetch('/v1/users/me/passkeys' + path, {method: 'POST', body: JSON.stringify(body),
                  headers: {'Content-Type': 'application/json', 'X-Auth-Mode': 'cookie'}});
              const options = (await (await post('/options', {password})).json()).data;
              const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(options);
              return (await post('', await navigator.credentials.create({publicKey}))).status;
            }""";

    @Test
    void aLinkLeadsThroughSignInToItsViewAndNoScriptSeesAToken() {
        String username = Person.uniqueName();
        Login admin = userWith(Map.of("username", username, "roles", List.of("admin")));
        open("/roles");

        typeCredentials(admin.email(), "Not-the-password-1");
        see("The credentials are wrong.");
        typeCredentials(" " + username.toUpperCase(Locale.ROOT), Person.PASSWORD);

        seeHeading("Roles");
        assertThat(page.evaluate("document.cookie + localStorage.length + sessionStorage.length"))
                .isEqualTo("00");
        page.reload();
        seeHeading("Roles");

        named(AriaRole.BUTTON, "Sign out").click();
        seeHeading("Sign in");
        assertThat(page.context().cookies())
                .extracting(cookie -> cookie.name)
                .containsExactly("__Host-latchkey_device");
        assertThat(admin.securityEvents()).contains("signout");
    }

    @Test
    void aSecondFactorIsAskedFor() {
        AuthenticatorApp app = AuthenticatorApp.enrol(holding("logs:read"));
        open("/");
        typeCredentials(app.login().email(), Person.PASSWORD);

        field("Code").fill(app.firstCode());
        press("Verify");
        see("The code is wrong or already used.");
        assertThat(page.context().cookies()).isEmpty();
        field("Code").fill(app.nextCode());
        press("Verify");

        seeHeading("Sign-ins");
    }

    @Test
    void aPasskeySignsIn() {
        openAs(holding("roles:read").email(), "/roles");
        CDPSession devtools = page.context().newCDPSession(page);
        devtools.send("WebAuthn.enable");
        devtools.send(
                "WebAuthn.addVirtualAuthenticator", JsonParser.parseString("""
                {"options": {"protocol": "ctap2", "transport": "usb", "hasResidentKey": true,
                             "hasUserVerification": true, "isUserVerified": true}}""").getAsJsonObject());
        assertThat(page.evaluate(ADD_PASSKEY, Person.PASSWORD)).isEqualTo(201);
        named(AriaRole.BUTTON, "Sign out").click();

        press("Use a passkey");

        seeHeading("Roles");
    }

    @Test
    void anExpiredTokenIsRenewedUnseenAndAnEndedSessionAsksToSignIn() {
        Login reader = holding("logs:read", "roles:read");
        openAs(reader.email(), "/roles");
        page.locator("tbody tr").first().waitFor();
        List<String> refreshes = new ArrayList<>();
        page.onRequest(request -> {
            if (request.url().endsWith("/v1/auth/refresh")) {
                refreshes.add(request.url());
            }
        });
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("__Host-latchkey_access"));

        follow("Sign-ins");
        row(reader.email()).first().waitFor();
        assertThat(refreshes).hasSize(1);

        root.post("/v1/admin/users/" + reader.userId() + "/signout-all").expect(200);
        follow("Security log");
        see("Your session has ended.");
        typeCredentials(reader.email(), Person.PASSWORD);
        seeHeading("Security log");
    }

    @Test
    void aThrottledOrLostRequestIsExplainedAndCanBeTriedAgain() {
        List<Route> held = new ArrayList<>();
        page.route("**/v1/admin/roles*", held::add);
        openAs(holding("roles:read").email(), "/roles");

        named(AriaRole.PROGRESSBAR, "Loading").waitFor();
        page.waitForCondition(() -> held.size() == 1);
        held.get(0).fulfill(new Route.FulfillOptions().setStatus(429).setHeaders(Map.of("Retry-After", "17")));
        see("Try again in 17 seconds.");

        press("Try again");
        page.waitForCondition(() -> held.size() == 2);
        held.get(1).abort();
        see("The service cannot be reached.");

        page.unrouteAll();
        press("Try again");
        named(AriaRole.COLUMNHEADER, "Permissions").waitFor();
    }

    @Test
    void aViewerIsShownOnlyWhatTheyMayUse() {
        Login reader = holding("users:read", "logs:*");
        openAs(reader.email(), "/");

        seeHeading("Users");
        assertThat(page.locator("aside a").allInnerTexts()).containsExactly("Users", "Sign-ins", "Security log");
        assertThat(page.locator(".page > header button").count()).isZero();

        open("/users/" + reader.userId());
        seeHeading("Account");
        assertThat(page.locator(".tabs a").allInnerTexts())
                .containsExactly("Profile", "Devices", "Sign-ins", "Security");
        assertThat(page.locator("main button").count()).isZero();

        open("/api-keys");
        see("This page needs api_keys:read.");
        open("/users/../roles");
        seeHeading("No such page");
    }

    @Test
    void someoneWithNoPermissionIsToldSo() {
        openAs(userWith(Map.of()).email(), "/");

        see("holds no permission that the console uses");
        assertThat(page.locator("aside a").count()).isZero();
    }
}
