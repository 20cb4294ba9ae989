package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Reply;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SpringSecurityIT extends InBrowser {
    private static final App APP = new App();
    private static Registration client;

    @BeforeAll
    static void start() {
        Path jar = App.installed(App.FILES.resolve("spring/target/spring-app.jar"));
        client = Provider.register(
                "confidential",
                Map.of(
                        "grant_types", List.of("authorization_code", "client_credentials"),
                        "scopes", List.of("openid", "profile", "email", "orders:read"),
                        "redirect_uris", List.of(APP.url("/login/oauth2/code/latchkey")),
                        "post_logout_redirect_uris", List.of(APP.url("/bye")),
                        "backchannel_logout_uri", APP.url("/logout/connect/back-channel/latchkey"),
                        "access_token_type", "JWT",
                        "first_party", true));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        APP.as(client).start(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m", "-jar", jar.toString());
    }

    @AfterAll
    static void stop() {
        APP.close();
    }

    @Test
    void itSignsInAndItsLogoutEndsTheProvidersSession() {
        signedIn();
        assertThat(text(shown(), "userinfo.name")).isEqualTo(Provider.FULL_NAME);

        page.navigate(APP.url("/logout"));
        press("Log Out");
        see("Signed out of the app");

        page.navigate(APP.url("/me"));
        expectSigninPage();
    }

    @Test
    void aSignOutAtTheProviderEndsItsSessionByTheBackChannel() {
        signOutEverywhere(signedIn());

        Eventually.holds(() -> assertThat(page.navigate(APP.url("/me")).url()).startsWith(Provider.issuer()));
    }

    @Test
    void itsResourceServerTakesAnAccessTokenForItAndNoOtherKind() {
        String token = APP.api().get("/job-token").expect(200).body();

        Reply orders = APP.api().bearer(token).get("/api/orders").expect(200);

        assertThat(orders.text("client_id")).isEqualTo(client.id());
        Login user = signedIn();
        APP.api().bearer(user.accessToken()).get("/api/orders").expect(401);
        String idToken = page.navigate(APP.url("/me/id-token")).text();
        APP.api().bearer(idToken).get("/api/orders").expect(403);
    }

    /** Why the recipe sets {@code access_token_type}. */
    @Test
    void itsResourceServerRefusesTheDefaultTypeOfAccessToken() {
        String refused = tokenOfType("at+jwt");
        String taken = tokenOfType("JWT");

        assertThat(APP.api().bearer(refused).get("/api/orders").expect(401).header("WWW-Authenticate"))
                .contains("typ");
        APP.api().bearer(taken).get("/api/orders").expect(200);
    }

    private static String tokenOfType(String type) {
        Provider.staff()
                .root()
                .patch("/v1/admin/clients/" + client.id(), Map.of("access_token_type", type))
                .expect(200);
        String form = "grant_type=client_credentials&client_id=" + client.id() + "&client_secret=" + client.secret();
        return new Api(Provider.issuer())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .post("/oauth/token", form)
                .text("access_token");
    }

    private Login signedIn() {
        Login user = Provider.user();
        page.navigate(APP.url("/me"));
        signIn(user);
        assertThat(text(shown(), "id_token.sub")).isEqualTo(user.userId());
        return user;
    }
}
