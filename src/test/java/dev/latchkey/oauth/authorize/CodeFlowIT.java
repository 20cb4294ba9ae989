package dev.latchkey.oauth.authorize;

import static dev.latchkey.oauth.UserAgent.answerIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the OpenID Foundation's Basic, Config and Form Post plans look at. */
class CodeFlowIT {
    private static final App APP = App.create();
    private static final UserAgent BROWSER = UserAgent.signedIn();

    @Test
    void aConfidentialClientNeedsNeitherNonceNorPkce() {
        Reply back = BROWSER.get(
                APP.authorization("code_challenge", null, "code_challenge_method", null, "scope", "email openid"));

        assertThat(back.header("Location")).startsWith(App.CALLBACK + "?");
        assertThat(answerIn(back))
                .containsOnlyKeys("code", "state", "iss")
                .containsEntry("state", "the state")
                .containsEntry("iss", Issuer.URL);
        assertThat(answerIn(back).get("code")).hasSizeGreaterThanOrEqualTo(22);
        Tokens tokens = new Tokens(APP, APP.redeem(answerIn(back).get("code"), "code_verifier", null));
        assertThat(tokens.reply().header("Cache-Control")).isEqualTo("no-store");
        assertThat(tokens.reply().text("token_type")).isEqualTo("Bearer");
        assertThat(Tokens.header(tokens.id(), "alg")).isEqualTo("RS256");
        JsonNode claims = tokens.idClaims();
        assertThat(claims.fieldNames())
                .toIterable()
                .containsOnly(
                        "iss",
                        "sub",
                        "aud",
                        "azp",
                        "iat",
                        "exp",
                        "jti",
                        "sid",
                        "auth_time",
                        "amr",
                        "at_hash",
                        "email",
                        "email_verified");
        assertThat(Stream.of("iss", "sub", "aud", "sid", "email")
                        .map(name -> claims.get(name).asText()))
                .containsExactly(
                        Issuer.URL,
                        BROWSER.login().userId(),
                        APP.id(),
                        BROWSER.login().sessionId(),
                        BROWSER.login().email());
    }

    @Test
    void aPostedRequestComesBackAsAGetAndTheSecretMayBeInTheBody() {
        Reply again = Forms.post(
                Issuer.SERVICE.api().header("Origin", "https://app.example.com"),
                "/oauth/authorize",
                APP.request("nonce", "n&1 é"));

        String code = BROWSER.code(again.expect(303).header("Location"));
        Tokens tokens = new Tokens(APP, APP.withSecret(null).redeem(code, "client_secret", APP.secret()));
        assertThat(tokens.idClaims().get("nonce").asText()).isEqualTo("n&1 é");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extra          | foobar
            display        | popup
            login_hint     | someone@example.com
            ui_locales     | se fr-CA
            claims_locales | se
            acr_values     | 1 2
            claims         | {"userinfo": {"name": {"essential": true}}}
            approval_prompt | force
            access_type    | offline
            prompt         | consent
            """)
    void otherParametersDoNoHarm(String name, String value) {
        assertThat(answerIn(BROWSER.get(APP.authorization(name, value)))).containsKey("code");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            response_type         |              | invalid_request
            response_type         | token        | unsupported_response_type
            response_type         | code id_token | unsupported_response_type
            response_mode         | fragment     | invalid_request
            request               | e30.e30.     | request_not_supported
            request_uri           | urn:a        | request_uri_not_supported
            prompt                | none login   | invalid_request
            max_age               | -1           | invalid_request
            id_token_hint         | e30.e30.     | invalid_request
            code_challenge        | short        | invalid_request
            code_challenge_method | plain        | invalid_request
            code_challenge_method |              | invalid_request
            scope                 | openid "né"  | invalid_scope
            scope                 | account      | invalid_scope
            resource              | https://api.example.com | invalid_target
            """)
    void aBadRequestIsAnsweredAtTheClient(String name, String value, String error) {
        Map<String, String> answer = answerIn(BROWSER.get(APP.authorization(name, value)));

        assertThat(answer)
                .containsOnlyKeys("error", "error_description", "state", "iss")
                .containsEntry("error", error)
                .containsEntry("state", "the state");
        assertThat(answer.get("error_description")).matches("[ !#-\\[\\]-~]+");
    }

    @Test
    void aRepeatedParameterOrAPublicClientWithoutPkceIsRefused() {
        assertThat(answerIn(BROWSER.get(APP.authorization() + "&scope=email")))
                .containsEntry("error", "invalid_request");
        assertThat(answerIn(BROWSER.get(App.create("type", "public")
                        .authorization("code_challenge", null, "code_challenge_method", null))))
                .containsEntry("error", "invalid_request");
        assertThat(answerIn(BROWSER.get(
                        App.create("grant_types", List.of("client_credentials")).authorization())))
                .containsEntry("error", "unauthorized_client");
    }

    @Test
    void nothingIsRedirectedUntilClientAndAddressAreKnownGood() {
        App disabled = App.create("enabled", false);
        for (String request : List.of(
                APP.authorization("client_id", "nobody"),
                APP.authorization("client_id", null),
                disabled.authorization(),
                APP.authorization("redirect_uri", null),
                APP.authorization("redirect_uri", App.CALLBACK + "?foo=bar"),
                APP.authorization("redirect_uri", App.CALLBACK + "/", "request", "e30.e30."),
                APP.authorization("redirect_uri", App.CALLBACK, "redirect_uri", App.CALLBACK))) {
            Reply page = BROWSER.get(request).expect(400);
            assertThat(page.isPage()).isTrue();
            assertThat(page.header("Location")).isNull();
            assertThat(page.body()).contains("invalid_request").doesNotContain("app.example.com");
        }
    }

    @Test
    void aRegisteredQueryIsKeptAndALoopbackPortIsPartOfTheCode() {
        App app = App.create("type", "public", "redirect_uris", List.of("http://localhost/cb?tenant=a"));
        String asked = "http://localhost:51004/cb?tenant=a";

        Reply back = BROWSER.get(app.authorization("redirect_uri", asked));

        assertThat(back.header("Location")).startsWith(asked + "&code=");
        String code = answerIn(back).get("code");
        Forms.expectRefusal(
                app.redeem(code, "redirect_uri", "http://localhost:51005/cb?tenant=a"), 400, "invalid_grant");
        app.redeem(code, "redirect_uri", asked).expect(200);
    }

    @Test
    void formPostCarriesAnswersAndErrorsAlike() {
        Reply page =
                BROWSER.get(APP.authorization("response_mode", "form_post")).expect(200);
        Reply refusal = BROWSER.get(
                        APP.authorization("response_mode", "form_post", "scope", "nothing", "state", "\"><b>"))
                .expect(200);

        assertThat(page.body()).contains("action=\"" + App.CALLBACK + "\"", "<button");
        assertThat(page.header("Content-Security-Policy")).doesNotContain("form-action");
        assertThat(Forms.hiddenIn(page.body())).containsOnlyKeys("code", "state", "iss");
        APP.redeem(Forms.hiddenIn(page.body()).get("code")).expect(200);
        assertThat(Forms.hiddenIn(refusal.body())).containsEntry("error", "invalid_scope");
        assertThat(refusal.body()).doesNotContain("<b>");
    }

    @Test
    void userinfoGivesEachScopesClaimsAndNoEmptyOne() {
        UserAgent browser = UserAgent.signedIn();
        Issuer.ROOT
                .patch(Staff.pathOf(browser.login()), Map.of("first_name", "Ada", "timezone", "Europe/Lisbon"))
                .expect(200);
        Tokens tokens = APP.signIn(browser, "scope", "openid profile phone groups");
        Api bearer = APP.api().bearer(tokens.access());

        JsonNode claims = tokens.userinfo().expect(200).json();

        assertThat(claims.fieldNames())
                .toIterable()
                .containsOnly("sub", "name", "given_name", "zoneinfo", "updated_at", "groups");
        assertThat(tokens.userinfo().body()).containsOnlyOnce("\"sub\"");
        assertThat(claims.get("updated_at").isIntegralNumber()).isTrue();
        JsonNode idToken = tokens.idClaims();
        claims.forEachEntry((name, value) -> assertThat(idToken.get(name)).isEqualTo(value));
        assertThat(bearer.post("/oauth/userinfo").json()).isEqualTo(claims);
        assertThat(Forms.post(APP.api(), "/oauth/userinfo", "access_token", tokens.access())
                        .json())
                .isEqualTo(claims);
        Forms.expectRefusal(
                Forms.post(bearer, "/oauth/userinfo", "access_token", tokens.access()), 400, "invalid_request");
        assertThat(APP.api().get("/oauth/userinfo").expect(401).header("WWW-Authenticate"))
                .isEqualTo("Bearer error=\"invalid_token\"");
        Tokens withoutOpenId = APP.signIn(browser, "scope", "email");
        assertThat(withoutOpenId.reply().json().has("id_token")).isFalse();
        Forms.expectRefusal(withoutOpenId.userinfo(), 403, "insufficient_scope");
    }

    @Test
    void discoveryNamesTheIssuerAndAnyOriginMayReadIt() {
        Api stranger = APP.api().header("Origin", "https://anywhere.example");
        Reply metadata = stranger.get("/.well-known/openid-configuration").expect(200);

        assertThat(stranger.get("/.well-known/oauth-authorization-server").json())
                .isEqualTo(metadata.json());
        assertThat(metadata.text("issuer")).isEqualTo(Issuer.URL);
        assertThat(metadata.texts("id_token_signing_alg_values_supported")).contains("RS256");
        assertThat(metadata.text("request_uri_parameter_supported")).isEqualTo("false");
        assertThat(metadata.text("jwks_uri")).isEqualTo(Issuer.URL + "/oauth/jwks");
        assertThat(stranger.get("/oauth/jwks").each("keys", "kid"))
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();
        Api asking = stranger.header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "mcp-protocol-version");
        for (String path : List.of(
                "/oauth/token",
                "/oauth/userinfo",
                "/oauth/revoke",
                "/oauth/register",
                "/oauth/jwks",
                "/.well-known/openid-configuration")) {
            Reply preflight = asking.send("OPTIONS", path, null);
            assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("*");
            assertThat(preflight.header("Access-Control-Allow-Credentials")).isNull();
            assertThat(preflight.header("Access-Control-Allow-Headers"))
                    .contains("mcp-protocol-version", "Authorization");
        }
        assertThat(asking.send("OPTIONS", "/oauth/authorize", null).header("Access-Control-Allow-Origin"))
                .isNull();
    }
}
