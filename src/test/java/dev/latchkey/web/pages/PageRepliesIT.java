package dev.latchkey.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageRepliesIT {
    private final Service service = Service.shared();
    private final Api form = service.api().header("Content-Type", "application/x-www-form-urlencoded");

    @Test
    void aMailScannerSpendsNothing() {
        Person person = Person.stranger(service);
        person.signUp(Map.of()).expect(201);
        for (Mail mail : List.of(person.mail("Verify"), Links.resetMail(person), Links.magicMail(person))) {
            new Api(mail.link()).send("HEAD", "", null).expect(200);
            Reply page = new Api(mail.link()).get("").expect(200);
            assertThat(page.header("Content-Security-Policy"))
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(page.header("Referrer-Policy")).isEqualTo("no-referrer");
            assertThat(page.header("Cache-Control")).isEqualTo("no-store");
            assertThat(page.header("Set-Cookie")).isNull();
        }
        assertThat(service.database()
                        .count("SELECT count(*) FROM auth.open_verification_tokens WHERE target = ?", person.email()))
                .isEqualTo(3);
        person.tryPassword(Person.PASSWORD).expectError(403, "EMAIL_NOT_VERIFIED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify-email", "reset-password", "magic-link"})
    void aBadLinkGetsAPageThatSaysSo(String page) {
        String path = "/pages/" + page;
        for (Reply reply : List.of(
                service.api().get(path),
                service.api().get(path + "?token=%3Cb%3E"),
                form.post(path, "token=made-up"),
                form.post(path, ""))) {
            assertThat(reply.expect(400).body())
                    .contains("This link no longer works")
                    .doesNotContain("<b>", "<form");
        }
        for (String broken : List.of("token=%zz", "token=%", "token=x&new_password=%00")) {
            assertThat(form.post(path, broken).expect(400).body()).contains("That did not work");
        }
        form.post(path, "x".repeat(9000)).expect(413);
        service.api().post(path, Map.of("token", "x")).expect(400);
    }

    @Test
    void anotherSiteCannotSignAVisitorIn() {
        String body =
                "token=" + Links.magicMail(Person.verified(service).person()).token();
        form.header("Sec-Fetch-Site", "cross-site")
                .header("Origin", "null")
                .post("/pages/magic-link", body)
                .expect(403);
        form.header("Origin", "https://other.example.com")
                .post("/pages/magic-link", body)
                .expect(403);
        form.header("Sec-Fetch-Site", "same-origin")
                .post("/pages/magic-link", body)
                .expect(200);
    }

    @Test
    void aPageIsInTheAccountsLanguageOrElseTheBrowsers() {
        Login ada = Person.verified(service);
        String token = Links.resetMail(ada.person()).token();
        Api browser = form.header("Accept-Language", "ja-JP,vi;q=0.8,en;q=0.5");
        assertThat(browser.get("/pages/reset-password?token=" + token).body())
                .contains("<html lang=\"vi\">", "Chọn mật khẩu mới");

        ada.api().patch("/v1/users/me", Map.of("language", "pt-BR")).expect(200);
        for (String password : List.of("", "password", "x".repeat(73), ada.email())) {
            Reply refused = browser.post("/pages/reset-password", "token=" + token + "&new_password=" + password);
            assertThat(refused.expect(400).body()).contains("<li>deve ter").doesNotContain("must");
        }
    }
}
