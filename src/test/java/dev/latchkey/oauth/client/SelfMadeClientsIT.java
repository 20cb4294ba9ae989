package dev.latchkey.oauth.client;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
import dev.latchkey.support.Reply;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dynamic registration and metadata documents, in the shapes that MCP clients send. */
class SelfMadeClientsIT {
    private static final UserAgent BROWSER = UserAgent.signedIn();

    private final Api api = Issuer.SERVICE.api();
    private final Database database = Issuer.SERVICE.database();
    private final String url = Issuer.APPS.newSecureUrl();
    private final App byDocument = new App(api, url, null);

    @Test
    void aRegisteredClientIsAskedAboutAndGetsOnlyWhatTheSettingsOffer() {
        String cursor = "cursor://anysphere.cursor-mcp/oauth/callback";
        Reply registered = register("""
                {"client_name": "Editor", "application_type": "web", "token_endpoint_auth_method": "none", "first_party": true,
                 "redirect_uris": ["%s", "http://127.0.0.1:33418", "%s"], "scope": "account", "unknown": [1],
                 "grant_types": ["authorization_code", "refresh_token", "client_credentials"]}
                """.formatted(cursor, App.CALLBACK)).expect(201);
        App app = App.of(Issuer.SERVICE, registered.json());

        assertThat(app.secret()).isNull();
        assertThat(registered.texts("grant_types")).containsExactly("authorization_code", "refresh_token");
        assertThat(BROWSER.get(app.authorization("redirect_uri", cursor))
                        .expect(200)
                        .body())
                .contains("registered itself", "cursor:");
        assertThat(BROWSER.get(app.authorization("redirect_uri", "http://127.0.0.1:5000"))
                        .body())
                .contains("127.0.0.1:5000", "on this computer");
        JsonNode claims = app.signIn(BROWSER, "scope", null, "state", null, "resource", Issuer.MCP)
                .refresh()
                .accessClaims();
        assertThat(claims.get("aud").asText() + " " + claims.get("scope").asText())
                .isEqualTo(Issuer.MCP + " tools:call");
        for (String request :
                List.of(app.authorization("scope", "account"), app.authorization("resource", Issuer.API))) {
            Reply page = BROWSER.get(request).expect(400);
            assertThat(page.header("Location")).isNull();
            assertThat(page.body()).contains("href=\"" + App.CALLBACK + "?error=invalid_");
        }
        Issuer.ROOT.patch(app.path(), Map.of("first_party", true)).expectError(409, "CONFLICT");
        Issuer.ROOT.patch(app.path(), Map.of("enabled", false)).expect(200);
        BROWSER.get(app.authorization()).expect(400);
    }

    @Test
    void aNameCannotTurnThePagesOwnWordsAround() {
        String metadata = "{\"client_name\": \"Edi\\u202Etor\\u2067\", \"redirect_uris\": [\"a:/b\"]}";

        assertThat(register(metadata).expect(201).text("client_name")).isEqualTo("Editor");
    }

    @Test
    void aRegisteredClientWithASecretCannotReadOthersTokens() {
        App app = App.of(
                Issuer.SERVICE,
                register("{\"redirect_uris\": [\"" + App.CALLBACK + "\"]}")
                        .expect(201)
                        .json());

        assertThat(app.findsActive(app.signIn(BROWSER).access())).isTrue();
        assertThat(app.findsActive(App.create("resources", List.of(Issuer.MCP))
                        .signIn(BROWSER, "resource", Issuer.MCP)
                        .access()))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                      | invalid_redirect_uri
            {"redirect_uris": "https://a.example"}                  | invalid_redirect_uri
            {"redirect_uris": ["JavaScript:alert(1)"]}              | invalid_redirect_uri
            {"redirect_uris": ["http://localhost.evil.test/cb"]}    | invalid_redirect_uri
            {"redirect_uris": ["a:/b"], "post_logout_redirect_uris": ["JavaScript:a"]}      | invalid_client_metadata
            {"redirect_uris": ["a:/b"], "grant_types": ["client_credentials"]}              | invalid_client_metadata
            {"redirect_uris": ["a:/b"], "token_endpoint_auth_method": "private_key_jwt"}    | invalid_client_metadata
            {"redirect_uris": ["a:/b"], "token_endpoint_auth_method": "tls_client_auth"}    | invalid_client_metadata
            []                                                      | invalid_client_metadata
            {"redirect_uris                                         | invalid_client_metadata
            """)
    void badMetadataIsRefused(String json, String error) {
        expectRefusal(register(json), 400, error);
    }

    @Test
    void aDocumentIsFetchedOnceAndItsCopyServesThroughAnOutage() {
        publish(
                "\"token_endpoint_auth_method\": \"private_key_jwt\", \"token_endpoint_auth_methods_supported\": [\"none\"]");

        assertThat(BROWSER.get(byDocument.authorization()).expect(200).body())
                .contains("Assistant", "published by localhost");
        Tokens tokens = byDocument.signIn(BROWSER);
        assertThat(tokens.accessClaims().get("client_id").asText()).isEqualTo(url);
        assertThat(Issuer.APPS.received(url)).hasSize(1);

        Issuer.APPS.answer(url, 503, "Down");
        age();
        tokens = tokens.refresh();
        Issuer.APPS.answer(url, 404, "Gone");
        age();
        expectRefusal(byDocument.refresh(tokens.refreshToken()), 401, "invalid_client");
        assertThat(Issuer.APPS.received(url)).hasSize(3);
        BROWSER.inCookieMode()
                .delete("/v1/users/me/grants/" + URLEncoder.encode(url, UTF_8))
                .expect(200);
    }

    @Test
    void aDocumentThatIsNotRightIsRefusedAndAnOutageIsNoRefusal() {
        Issuer.APPS.answer(url, 503, "Down");
        expectRefusal(byDocument.refresh("a"), 503, "temporarily_unavailable");

        String elsewhere = Issuer.APPS.newSecureUrl();
        Issuer.APPS.answer(url, 303, elsewhere);
        expectCause("answered 303");
        assertThat(Issuer.APPS.received(elsewhere)).isEmpty();
        Issuer.APPS.answer(url, 200, "{\"client_id\": \"" + elsewhere + "\"}");
        expectCause("client_id");
        publish("\"client_secret\": \"a\"");
        expectCause("secret");
        publish("\"padding\": \"" + "a".repeat(20_000) + "\"");
        expectCause("longer than");

        publish("\"a\": 1");
        int fetches = Issuer.APPS.received(url).size();
        for (String id : List.of(
                url + "#a",
                url.replace("//", "//a@"),
                url + "/../" + url.replaceFirst(".*/", ""),
                url.replaceFirst("/\\w+$", "/"),
                url.replace("https", "http"))) {
            expectRefusal(new App(api, id, null).refresh("a"), 401, "invalid_client");
        }
        assertThat(Issuer.APPS.received(url)).hasSize(fetches);
    }

    @Test
    void cleanUpRemovesThoseThatNobodyAllowed() {
        List<App> apps = Stream.generate(() -> App.of(
                        Issuer.SERVICE,
                        register("{\"redirect_uris\": [\"" + App.CALLBACK + "\"]}")
                                .json()))
                .limit(3)
                .toList();
        App byAdmin = App.create();
        apps.get(0).signIn(BROWSER);
        database.execute(
                "UPDATE auth.oauth_clients SET updated_at = now() - interval '25 hours' WHERE client_id <> ?",
                apps.get(1).id());

        assertThat(Issuer.ROOT.post("/v1/admin/maintenance/cleanup").expect(200).text("data.error"))
                .isNull();

        assertThat(Stream.concat(apps.stream(), Stream.of(byAdmin))
                        .map(app -> Issuer.ROOT.get(app.path()).status()))
                .containsExactly(200, 200, 404, 200);
    }

    private Reply register(String json) {
        return api.post("/oauth/register", json);
    }

    private void publish(String more) {
        Issuer.APPS.answer(url, 200, """
                {"client_id": "%s", "client_name": "Assistant", "redirect_uris": ["%s"], %s}
                """.formatted(url, App.CALLBACK, more));
    }

    private void age() {
        database.execute(
                "UPDATE auth.oauth_clients SET updated_at = now() - interval '11 minutes' WHERE client_id = ?", url);
    }

    private void expectCause(String words) {
        assertThat(expectRefusal(byDocument.refresh("a"), 401, "invalid_client").text("error_description"))
                .contains(words);
        assertThat(BROWSER.get(byDocument.authorization()).expect(400).body()).contains(words);
    }
}
