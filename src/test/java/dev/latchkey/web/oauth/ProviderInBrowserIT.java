package dev.latchkey.web.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Chromium holds every redirect after a form to the page's policy, so only it can show that the way is open. */
class ProviderInBrowserIT {
    @Test
    void aPersonSignsInAgreesIsPostedBackAndDisconnectsTheApp() {
        String callback = Issuer.APPS.newUrl();
        String onward = Issuer.APPS.newUrl().replace("127.0.0.1", "localhost");
        Issuer.APPS.answer(callback, 303, onward);
        App app = App.create("first_party", false, "redirect_uris", List.of(callback));
        Login user = Issuer.STAFF.user();
        try (BrowserContext window = Browsers.newContext()) {
            Page page = window.newPage();

            page.navigate(Issuer.URL
                    + app.authorization("redirect_uri", callback, "scope", "openid profile email offline_access"));
            page.fill("[name=email]", user.email());
            page.fill("[name=password]", Person.PASSWORD);
            page.press("[name=password]", "Enter");
            page.click("[name=decision][value=allow]");
            page.waitForURL(onward);

            page.navigate(Issuer.URL + app.authorization("redirect_uri", callback, "response_mode", "form_post"));
            Eventually.holds(() -> assertThat(Issuer.APPS.received(onward)).hasSize(2));
            page.waitForURL(onward);
            String code = Forms.decode(Issuer.APPS.received(callback).get(1)).get("code");
            Tokens tokens = new Tokens(app, app.redeem(code, "redirect_uri", callback));

            page.navigate(Issuer.URL + "/account");
            assertThat(page.textContent("#apps")).contains("Connected apps", "Ledger");
            assertThat(page.textContent("#activity")).doesNotContain("app_");
            page.click("#apps button");
            page.waitForURL(Pattern.compile("done=removed"));
            assertThat(page.locator("#apps").count()).isZero();
            tokens.expectEnded();
        }
    }
}
