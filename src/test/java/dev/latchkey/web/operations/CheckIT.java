package dev.latchkey.web.operations;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.nimbusds.jose.JOSEException;
import dev.latchkey.signin.social.FakeDirectory;
import dev.latchkey.signin.social.FakeProviders;
import dev.latchkey.support.Connected;
import dev.latchkey.support.GeoIpFile;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code latchkey check}, with every outside service on loopback. */
class CheckIT {
    private static final String HERE = Connected.PROVIDERS_URL + "/check";
    private static final String MESSAGES = "/check/2010-04-01/Accounts/ACtest/Messages.json";
    private static final String PLACE = "/check/v1/places/latchkey-check";
    private static final String WRONG = "mistyped-secret";
    private static final List<String> SUBJECTS = List.of(
            "Apple",
            "Database",
            "Facebook",
            "GeoIP",
            "GitHub",
            "Google",
            "Google Places",
            "Mail",
            "OpenID Connect",
            "Pwned Passwords",
            "S3",
            "Turnstile",
            "Twilio");
    private static FakeProviders social;

    @BeforeAll
    static void playTheServices() throws IOException, JOSEException {
        social = new FakeProviders();
        stub(get(urlPathEqualTo(MESSAGES)), jsonResponse(Map.of("code", 20_003), 401));
        stub(get(urlPathEqualTo(MESSAGES)).withBasicAuth("SKtest", "twilio-secret"), okJson("{\"messages\":[]}"));
        stub(get(urlPathMatching("/check/.*/avatars/.*")), s3Error(404, "NoSuchKey"));
        stub(get(urlPathMatching("/check/far/far/avatars/.*")), s3Error(301, "PermanentRedirect"));
        stub(get(PLACE), placesError("API key not valid. Please pass a valid API key."));
        stub(get(PLACE).withHeader("X-Goog-Api-Key", equalTo("places-key")), placesError("Not a valid Place ID"));
        stub(post("/check" + Connected.SITEVERIFY), turnstileError(400, "invalid-input-secret"));
        stub(
                post("/check" + Connected.SITEVERIFY).withFormParam("secret", equalTo("turnstile-secret")),
                turnstileError(200, "invalid-input-response"));
        stub(post("/check/mail-token"), okJson("{\"access_token\":\"mail-token\",\"expires_in\":\"soon\"}"));
        stub(get("/check/range/21BD1"), ok("2DC183F740EE76F27B78EB39C8AD972A757:83129\r\n"));
    }

    @Test
    void aGoodSetUpPassesBesideARunningServerAndChangesNothing() throws IOException, JOSEException {
        Setup running = Service.shared().setup();
        Setup setup =
                everything().set("PORT", running.get("PORT")).set("MANAGEMENT_PORT", running.get("MANAGEMENT_PORT"));

        Service check = setup.launch("check");

        assertThat(check.awaitExit()).as(check.log()).isZero();
        assertThat(subjects(check, "OK|WARN"))
                .containsExactlyElementsOf(
                        Stream.concat(Stream.of("Settings"), SUBJECTS.stream()).toList());
        assertThat(subjects(check, "WARN")).containsExactly("GeoIP");
        assertThat(check.log().lines()).hasSize(SUBJECTS.size() + 1);
        assertThat(check.database().count("SELECT count(*) FROM pg_namespace WHERE nspname IN ('auth', 'extensions')"))
                .isZero();
    }

    @Test
    void eachMistakeGetsItsLineWithTheCauseAndTheFix() throws IOException, JOSEException {
        Setup setup = everything()
                .set("DATABASE_URL", "postgresql://latchkey:" + WRONG + "@127.0.0.1:" + Ports.free() + "/latchkey")
                .set("MAIL_PORT", Ports.free())
                .set("APPLE_KEY_ID", "KEY2")
                .set("OIDC_ISSUER", new FakeDirectory("/organizations/v2.0", "/{tenantid}/v2.0").url)
                .set("S3_BUCKET", "far")
                .set("S3_ENDPOINT", HERE + "/far")
                .set("PWNED_PASSWORDS_URL", "http://127.0.0.1:" + Ports.free())
                .set("GEOIP_DATABASE", GeoIpFile.write("GeoLite2-ASN"));
        Stream.of(
                        "GOOGLE_CLIENT_SECRET",
                        "GITHUB_CLIENT_SECRET",
                        "FACEBOOK_CLIENT_SECRET",
                        "TWILIO_API_SECRET",
                        "PLACES_API_KEY",
                        "TURNSTILE_SECRET")
                .forEach(name -> setup.set(name, WRONG));

        Service check = setup.launch("check");

        assertThat(check.awaitExit()).isOne();
        assertThat(subjects(check, "FAIL")).as(check.log()).isEqualTo(SUBJECTS);
        assertThat(check.log())
                .containsPattern("Apple .*invalid_client.*APPLE_KEY_ID")
                .containsPattern("Database .*DATABASE_URL")
                .containsPattern("Facebook .*190.*FACEBOOK_CLIENT_SECRET")
                .containsPattern("GeoIP .*GeoLite2-ASN.*city or country file")
                .containsPattern("GitHub .*incorrect_client_credentials.*GITHUB_CLIENT_SECRET")
                .containsPattern("Google .*invalid_client.*GOOGLE_CLIENT_SECRET")
                .containsPattern("Google Places .*400.*PLACES_API_KEY")
                .containsPattern("Mail .*MAIL_PORT")
                .containsPattern("OpenID Connect .*many tenants.*OIDC_TENANTS")
                .containsPattern("Pwned Passwords .*ConnectException.*PWNED_")
                .containsPattern("S3 .*PermanentRedirect.*S3_REGION.*S3_ENDPOINT seems to hold the bucket's name")
                .containsPattern("Turnstile .*invalid-input-secret.*TURNSTILE_SECRET")
                .containsPattern("Twilio .*20003.*TWILIO_API_SECRET")
                .doesNotContain(WRONG, "\tat ");
    }

    @Test
    void aBadSettingStopsOnlyItsOwnTrial() {
        Service check = new Setup()
                .unset("AUTH_SECRET")
                .set("SHUTDOWN_DELAY", "1h")
                .set("TWILIO_URL", HERE)
                .set("TWILIO_ACCOUNT_SID", "ACtest")
                .set("TWILIO_AUTH_TOKEN", "twilio-token")
                .launch("check");

        assertThat(check.awaitExit()).isOne();
        assertThat(subjects(check, "OK")).as(check.log()).containsExactly("Database", "Mail");
        assertThat(subjects(check, "FAIL")).containsExactly("Settings", "Settings", "Twilio");
        assertThat(check.log())
                .contains("AUTH_SECRET is required", "TWILIO_FROM or")
                .containsPattern("Twilio +Not tried");
    }

    @Test
    void aSecretThatDoesNotFitFailsAndSoDoesACaFileThatIsNotPem(@TempDir Path folder) throws IOException {
        Service check = withAnotherSecret()
                .set("MAIL_TLS", "implicit")
                .set("MAIL_CA_FILE", Files.write(folder.resolve("ca.der"), new byte[] {0x30, (byte) 0x82, 1, 0}))
                .launch("check");

        assertThat(check.awaitExit()).isOne();
        assertThat(check.log())
                .containsPattern("FAIL +Database +AUTH_SECRET does not fit.*AUTH_SECRET_PREVIOUS")
                .containsPattern("FAIL +Mail .*MAIL_CA_FILE must hold certificates in PEM form")
                .doesNotContain(WRONG, "\tat ");
    }

    @Test
    void aPreviousSecretPassesAndStaysWhileAnUnusableTokenFailsAndNoRedirectsWarn() throws JOSEException {
        String storedKey = "SELECT ('x' || left(md5(sealed), 7))::bit(28)::int FROM auth.master_key";
        long before = Service.shared().database().count(storedKey);

        Service check = social.configure(withAnotherSecret())
                .set("AUTH_SECRET_PREVIOUS", Setup.SECRET)
                .unset("REDIRECT_URLS")
                .set("MAIL_USER", "no-reply@example.com")
                .set("MAIL_OAUTH_TOKEN_URL", HERE + "/mail-token")
                .set("MAIL_OAUTH_CLIENT_ID", "mailer")
                .set("MAIL_OAUTH_CLIENT_SECRET", WRONG)
                .launch("check");

        assertThat(check.awaitExit()).isOne();
        assertThat(subjects(check, "FAIL")).as(check.log()).containsExactly("Mail");
        assertThat(check.log())
                .containsPattern("OK +Database")
                .containsPattern("Mail .*gave no token.*soon.*MAIL_OAUTH_TOKEN_URL")
                .containsPattern("WARN +Redirects .*REDIRECT_URLS")
                .doesNotContain(WRONG, "mail-token", "\tat ");
        assertThat(check.database().count(storedKey)).isEqualTo(before);
    }

    @Test
    void aMistypedCommandStartsNoServer() {
        Service mistyped = new Setup().launch("chek");

        assertThat(mistyped.awaitExit()).isEqualTo(2);
        assertThat(mistyped.log()).contains("latchkey check");
    }

    @Test
    void anyOtherArgumentIsIgnoredAsInReleaseOne() {
        try (Service service = new Setup().launch("start").awaitReady()) {
            service.api().get("/health").expect(200);
        }
    }

    private static Setup withAnotherSecret() {
        return new Setup(Service.shared().database()).set("AUTH_SECRET", WRONG.repeat(3));
    }

    private static Setup everything() throws IOException, JOSEException {
        Setup setup = social.configure(new Setup());
        Stream.of("TWILIO_URL", "PLACES_URL", "TURNSTILE_URL", "PWNED_PASSWORDS_URL", "S3_ENDPOINT")
                .forEach(name -> setup.set(name, HERE));
        Map.of(
                        "TWILIO_ACCOUNT_SID", "ACtest",
                        "TWILIO_API_KEY", "SKtest",
                        "TWILIO_API_SECRET", "twilio-secret",
                        "TWILIO_FROM", "Acme",
                        "S3_BUCKET", "pictures",
                        "S3_ACCESS_KEY_ID", "id",
                        "S3_SECRET_ACCESS_KEY", "secret",
                        "PLACES_API_KEY", "places-key",
                        "TURNSTILE_SECRET", "turnstile-secret",
                        "PWNED_PASSWORDS_ENABLED", "true")
                .forEach(setup::set);
        return setup.set("GEOIP_DATABASE", GeoIpFile.write())
                .set("OIDC_ISSUER", new FakeDirectory("/check/issuer", "/check/issuer").url)
                .set("OIDC_CLIENT_ID", "oidc-web")
                .set("REDIRECT_URLS", "https://app.example.com/signed-in");
    }

    private static List<String> subjects(Service check, String level) {
        return Pattern.compile("(?m)^(?:" + level + ") +(.+?)  ")
                .matcher(check.log())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    /** Of two that match, the later one answers. */
    private static void stub(MappingBuilder request, ResponseDefinitionBuilder reply) {
        Connected.PROVIDERS.stubFor(request.willReturn(reply));
    }

    private static ResponseDefinitionBuilder s3Error(int status, String code) {
        return status(status).withBody("<Error><Code>" + code + "</Code></Error>");
    }

    private static ResponseDefinitionBuilder placesError(String message) {
        return jsonResponse(Map.of("error", Map.of("status", "INVALID_ARGUMENT", "message", message)), 400);
    }

    private static ResponseDefinitionBuilder turnstileError(int status, String code) {
        return jsonResponse(Map.of("success", false, "error-codes", List.of(code)), status);
    }
}
