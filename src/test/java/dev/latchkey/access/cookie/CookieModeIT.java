package dev.latchkey.access.cookie;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CookieModeIT {
    private static final String APP = "https://app.example.com";
    private static final String ME = "/v1/users/me";

    private final Service service = Service.shared();
    private final Api app = service.api().header("X-Auth-Mode", "cookie").header("Origin", APP);
    private final Login ada = Person.verified(service);
    private final Reply signin = app.post("/v1/auth/signin", Map.of("email", ada.email(), "password", Person.PASSWORD))
            .expect(200);
    private final Api browser = withCookiesOf(signin, app);

    @Test
    void tokensTravelInCookiesAndOnlyWhenAskedFor() {
        assertThat(signin.at("data").fieldNames())
                .toIterable()
                .contains("user")
                .doesNotContain("access_token", "refresh_token", "device_token");
        assertThat(cookies(signin))
                .hasSize(3)
                .allSatisfy(cookie ->
                        assertThat(cookie).startsWith("__Host-").endsWith("; Path=/; HttpOnly; Secure; SameSite=Lax"));
        assertThat(withCookiesOf(signin, service.api()).get(ME).text("data.id")).isEqualTo(ada.userId());
        assertThat(cookies(ada.reply())).isEmpty();
    }

    @Test
    void everyWayInHasCookieMode() {
        Reply magic = app.post(
                "/v1/auth/magic-link/verify",
                Map.of("token", Links.magicMail(ada.person()).token()));
        assertThat(magic.body()).doesNotContain("access_token");
        withCookiesOf(magic, app).get(ME).expect(200);
    }

    @Test
    void aCookieAloneCannotWrite() {
        Api cookiesOnly = withCookiesOf(signin, service.api());
        List<Api> lacking = List.of(
                cookiesOnly,
                cookiesOnly.header("Origin", APP),
                cookiesOnly.header("X-Auth-Mode", "cookie"),
                browser.header("Origin", "https://other.example.com"),
                browser.header("Origin", "null"));
        for (Api api : lacking) {
            api.patch(ME, Map.of("full_name", "Mallory")).expectError(403, "FORBIDDEN");
            Stream.of(ME + "/signout", "/v1/auth/refresh", "/v1/auth/token/revoke")
                    .forEach(path -> api.post(path).expectError(403, "FORBIDDEN"));
        }
        assertThat(browser.patch(ME, Map.of("gender", "f")).expect(200).text("data.full_name"))
                .isNull();
    }

    @Test
    void aBearerTokenWinsOverACookie() {
        Login bob = Person.verified(service);
        assertThat(withCookiesOf(signin, bob.api()).patch(ME, Map.of()).text("data.id"))
                .isEqualTo(bob.userId());
    }

    @Test
    void aRefreshNeedsOnlyTheCookie() {
        Reply refreshed = browser.post("/v1/auth/refresh").expect(200);
        assertThat(refreshed.body()).doesNotContain("refresh_token");
        assertThat(jar(refreshed)).hasSize(2).doesNotContainAnyElementsOf(jar(signin));
        withCookiesOf(refreshed, app).get(ME).expect(200);
        app.post("/v1/auth/refresh").expectError(401, "UNAUTHORIZED");
    }

    @ParameterizedTest
    @ValueSource(strings = {ME + "/signout", ME + "/signout-all", "/v1/auth/token/revoke"})
    void signingOutClearsTheCookies(String path) {
        assertThat(cookies(browser.post(path).expect(200)))
                .hasSize(2)
                .allMatch(cookie -> cookie.contains("=; Max-Age=0;"));
        browser.get(ME).expectError(401, "UNAUTHORIZED");
    }

    @Test
    void endingAnotherSessionKeepsTheCookies() {
        assertThat(cookies(browser.delete("/v1/sessions/" + ada.sessionId()).expect(200)))
                .isEmpty();
    }

    private static Api withCookiesOf(Reply reply, Api api) {
        return api.header("Cookie", String.join("; ", jar(reply)));
    }

    private static List<String> jar(Reply reply) {
        return cookies(reply).stream().map(cookie -> cookie.split(";")[0]).toList();
    }

    private static List<String> cookies(Reply reply) {
        return reply.response().headers().allValues("Set-Cookie");
    }
}
