package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps the pages from being a weaker way in than the API. */
class PageGuardsIT {
    private static final List<String> PAGES = List.of("/", "/signin", "/signup", "/forgot-password", "/account");
    private static final List<String> FORMS = List.of(
            "/signin",
            "/signin/passkey",
            "/signin/reactivate",
            "/signin/second-factor",
            "/signin/link",
            "/signin/link/code",
            "/signin/link/reactivate",
            "/signup",
            "/signup/verify",
            "/signup/verify/resend",
            "/forgot-password",
            "/account/signout",
            "/account/profile",
            "/account/profile/picture/remove",
            "/account/email",
            "/account/phone/remove",
            "/account/password",
            "/account/second-factor",
            "/account/passkeys",
            "/account/providers/google/unlink",
            "/account/sessions/end-others",
            "/account/devices/" + new UUID(1, 1) + "/remove",
            "/account/data/export",
            "/account/data/delete");

    private final Surfer surfer = new Surfer(Dressed.SERVICE);

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, null",
        "Origin, https://app.example.com",
        "Origin, http://localhost:1"
    })
    void noFormIsTakenFromAnotherOriginNotEvenOneThatMayCallTheApi(String header, String value) {
        Person ada = Person.verified(Service.shared()).person();
        Surfer signedIn = Surfer.signedIn(ada).header(header, value);

        Stream.concat(FORMS.stream(), Stream.of("/pages/verify-email", "/pages/reset-password", "/pages/second-factor"))
                .forEach(form -> signedIn.post(form, "email=" + ada.email() + "&password=" + Person.PASSWORD)
                        .expect(403, "sent from another site"));

        assertThat(signedIn.get("/v1/sessions").text("meta.total")).isEqualTo("2");
    }

    @Test
    void aBrowserThatOnlyNamesOurOriginIsServedAndNoBodyBreaksAForm() {
        Service service = Service.shared();
        Surfer old = Surfer.signedIn(Person.verified(service).person())
                .header("Origin", service.api().baseUrl());

        for (String form :
                FORMS.stream().filter(path -> !path.equals("/account/signout")).toList()) {
            for (String body : List.of(
                    "", "email=%zz", "email=%F0%9F%A6%8A&code=%0A&password=%ED%A0%80&mfa_token=+", "x".repeat(9000))) {
                assertThat(old.post(form, body).page().status()).as(form).isIn(200, 400, 401, 413);
            }
        }
    }

    @Test
    void aPageCannotBeFramedOrCachedAndRunsNoInlineScript() {
        Surfer signedIn = Surfer.signedIn(Dressed.verified());
        for (String path : PAGES) {
            Reply page = (path.equals("/account") ? signedIn : surfer)
                    .open(path)
                    .expectAt(path)
                    .page();

            assertThat(page.header("Content-Security-Policy"))
                    .startsWith("default-src 'none'")
                    .contains("frame-ancestors 'none'", "form-action 'self'", "base-uri 'none'")
                    .doesNotContain("unsafe", "*");
            assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
            assertThat(page.header("Cache-Control")).isEqualTo("no-store");
            assertThat(page.body()).contains("Acme &lt;Rockets&gt;").doesNotContain("<Rockets>");
        }
    }

    @Test
    void returnToLeadsToAListedAddressAndNowhereElse() {
        Person ada = Dressed.verified();

        surfer.open("/signin?return_to=" + Surfer.escape(Dressed.APP));
        assertThat(surfer.page().header("Content-Security-Policy")).doesNotContain("form-action");
        assertThat(surfer.signIn(ada).expect(303).page().header("Location")).isEqualTo(Dressed.APP);
        assertThat(surfer.open("/signin?return_to=com.example.app://signed-in")
                        .page()
                        .header("Location"))
                .isEqualTo("com.example.app://signed-in");

        for (String trick : List.of(
                Dressed.APP + "&x",
                "//other.test",
                "/\\other.test",
                "/\t/other.test",
                "/%2F/other.test",
                "javascript:1")) {
            surfer.open("/signin?return_to=" + Surfer.escape(trick)).expectAt("/account");
            new Surfer(Dressed.SERVICE)
                    .open("/signin?return_to=" + Surfer.escape(trick))
                    .expect(200, "not allowed");
        }
        surfer.post("/signin?return_to=//other.test", "email=" + ada.email() + "&password=" + Person.PASSWORD)
                .expectAt("/account");
    }

    @ParameterizedTest
    @CsvSource({
        "/signin, signin", "/signin/reactivate, reactivate", "/signin/second-factor, mfa/verify",
                "/signin/passkey, passkey/verify",
        "/signin/link, magic-link", "/signin/link/code, magic-link/verify", "/signup, signup",
                "/signup/verify, verify-email",
        "/signup/verify/resend, verify-email/resend", "/forgot-password, forgot-password"
    })
    void aFormSharesTheThrottleOfItsRoute(String form, String route) {
        String address = Surfer.newAddress();
        String filled = "email=ada@example.com&password=x&code=1&mfa_token=x&username=ada&first_name=A"
                + "&date_of_birth=2000-01-01&location.country=PT&language=en";
        for (int i = 1; i < Dressed.LIMIT; i++) {
            Dressed.SERVICE
                    .api()
                    .header("X-Forwarded-For", address)
                    .post("/v1/auth/" + route, Map.of())
                    .expect(400);
        }
        surfer.header("X-Forwarded-For", address);

        assertThat(surfer.post(form, filled).page().status()).isIn(400, 401);
        assertThat(surfer.post(form, filled)
                        .expect(429, "Too many attempts", "<form")
                        .page()
                        .header("Retry-After"))
                .isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/signin/link", "/signup/verify/resend", "/forgot-password"})
    void aFormThatMailsNeedsTheCaptcha(String path) {
        String email = Person.stranger(Dressed.SERVICE).email();

        surfer.open(path)
                .expect(200, "data-sitekey=\"site-key\"")
                .submit("email", email)
                .expect(400, "was not passed");
        surfer.submit("captcha_token", "made-up").expect(400, "was not passed");

        surfer.submit("captcha_token", Dressed.SOLVED).expect(200, email);
    }

    @Test
    void signUpNeedsItTooAndAnAllowedDomain() {
        String name = Person.uniqueName();
        surfer.open("/signup")
                .submit(
                        "email",
                        name + "@example.com",
                        "password",
                        Person.PASSWORD,
                        "username",
                        name,
                        "first_name",
                        "Ada",
                        "date_of_birth",
                        "1990-12-10",
                        "location.country",
                        "UK",
                        "language",
                        "en")
                .expect(400, "was not passed")
                .submit(
                        "email",
                        name + "@example.org",
                        "password",
                        Person.PASSWORD,
                        "language",
                        "en",
                        "captcha_token",
                        Dressed.SOLVED)
                .expectProblem(403, "email", "not open");

        assertThat(Dressed.SERVICE.database().count("SELECT count(*) FROM auth.users WHERE username = ?", name))
                .isZero();
    }

    @Test
    void withPagesOffOnlyThoseBehindMailedLinksAreLeft() {
        try (Service off = new Setup().set("PAGES_ENABLED", false).start()) {
            PAGES.forEach(path -> off.api().get(path).expectError(404, "NOT_FOUND"));
            FORMS.forEach(path -> off.api().post(path).expectError(404, "NOT_FOUND"));

            Login ada = Person.verified(off);
            AuthenticatorApp app = AuthenticatorApp.enrol(ada);
            Surfer reader =
                    new Surfer(off).open(Links.magicMail(ada.person()).link()).submit();
            reader.submit("code", app.nextCode()).expect(200, "You are signed in");

            assertThat(reader.page().body()).doesNotContain("<a ");
            assertThat(reader.isSignedIn()).isTrue();
        }
    }

    @Test
    void whatCannotWorkIsNotOfferedOrSaysWhyAndTheLimitOnTheWholeApiHolds() {
        try (Service closed = new Setup()
                .set("SIGNUP_ENABLED", false)
                .set("FRONTEND_URL", "https://app.example.com")
                .set("TURNSTILE_SECRET", "set-before-there-were-pages")
                .set("TURNSTILE_URL", Dressed.ELSEWHERE)
                .set("THROTTLE_ENABLED", true)
                .set("THROTTLE_GLOBAL_LIMIT", 2)
                .start()) {
            Surfer visitor = new Surfer(closed);

            assertThat(visitor.open("/").page().body()
                            + visitor.open("/signin").page().body())
                    .doesNotContain("/signup", "passkey");
            visitor.open("/signup")
                    .expect(403, "Sign-up is closed")
                    .post("/signup", "")
                    .expect(403);
            visitor.open("/forgot-password").expect(200, "TURNSTILE_SITE_KEY");

            visitor.get("/v1/users/me").expect(401);
            visitor.post("/account/data/export", "").expect(429, "Try again later");
            visitor.open("/signin/social/google").expect(429, "Too many attempts");
        }
    }
}
