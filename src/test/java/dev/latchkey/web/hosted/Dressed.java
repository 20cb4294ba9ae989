package dev.latchkey.web.hosted;

import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.util.Map;

/** A service with all that an operator can set for the pages, and one loopback server that plays everyone else. */
final class Dressed {
    static final String SOLVED = "solved-captcha";
    static final int LIMIT = 4;
    static final WireMockServer OTHERS = others();
    static final String ELSEWHERE = "http://127.0.0.1:" + OTHERS.port();
    static final String APP = ELSEWHERE + "/app?from=latchkey";
    static final Service SERVICE = new Setup()
            .set("APP_NAME", "Acme <Rockets>")
            .set("BRAND_COLOR", "#ffd400")
            .set("BRAND_LOGO_URL", ELSEWHERE + "/logo.svg")
            .set("TERMS_URL", ELSEWHERE + "/terms")
            .set("PRIVACY_URL", ELSEWHERE + "/legal#privacy")
            .set("TERMS_VERSION", "2026-12")
            .set("REDIRECT_URLS", APP + ",com.example.app://signed-in")
            .set("PROFILE_REQUIRED_FIELDS", "username,first_name,date_of_birth,location,language,avatar_url")
            .set("SIGNUP_DOMAINS", "example.com")
            .set("TURNSTILE_URL", ELSEWHERE)
            .set("TURNSTILE_SECRET", "turnstile-secret")
            .set("TURNSTILE_SITE_KEY", "site-key")
            .set("TURNSTILE_ACTIONS", "join")
            .set("TWILIO_URL", ELSEWHERE)
            .set("TWILIO_ACCOUNT_SID", "ACtest")
            .set("TWILIO_AUTH_TOKEN", "twilio-token")
            .set("TWILIO_FROM", "+1 500 555 0006")
            .set("THROTTLE_ENABLED", true)
            .set("THROTTLE_LIMIT", LIMIT)
            .set("THROTTLE_GLOBAL_LIMIT", 100_000)
            .start();

    /** Like Turnstile's, it puts its token in the field that the widget's element names. */
    private static final String WIDGET = """
            const box = document.querySelector('.cf-turnstile[data-sitekey=site-key][data-action=join]');
            box.append(Object.assign(document.createElement('input'),
                {type: 'hidden', name: box.dataset.responseFieldName, value: 'solved-captcha'}));""";

    private Dressed() {}

    static Person verified() {
        Person person = Person.stranger(SERVICE);
        Api api = SERVICE.api().header("X-Forwarded-For", Surfer.newAddress());
        api.post(
                        "/v1/auth/signup",
                        Map.of("email", person.email(), "password", Person.PASSWORD, "captcha_token", SOLVED))
                .expect(201);
        api.post(
                        "/v1/auth/verify-email",
                        Map.of("email", person.email(), "code", person.mail("").code()))
                .expect(200);
        return person;
    }

    private static WireMockServer others() {
        WireMockServer server = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").port(Ports.free()));
        server.start();
        server.stubFor(get("/turnstile/v0/api.js").willReturn(okForContentType("text/javascript", WIDGET)));
        server.stubFor(post("/turnstile/v0/siteverify")
                .willReturn(okJson("{\"success\":false,\"error-codes\":[\"invalid-input-response\"]}")));
        server.stubFor(post("/turnstile/v0/siteverify")
                .withRequestBody(containing("response=" + SOLVED))
                .willReturn(okJson("{\"success\":true,\"action\":\"join\"}")));
        server.stubFor(post(urlPathMatching(".*/Messages.json"))
                .willReturn(okJson("{}").withStatus(201)));
        server.stubFor(get("/logo.svg").willReturn(okForContentType("image/svg+xml", """
                <svg xmlns="http://www.w3.org/2000/svg" width="36" height="36"><circle cx="18" cy="18" r="16" fill="#ffd400"/></svg>""")));
        // The app passes its visitor on to yet another origin, as apps do.
        server.stubFor(get("/app?from=latchkey")
                .willReturn(
                        ok().withStatus(302).withHeader("Location", "http://localhost:" + server.port() + "/home")));
        server.stubFor(get("/home").willReturn(okForContentType("text/html", "<h1>The app</h1>")));
        return server;
    }
}
