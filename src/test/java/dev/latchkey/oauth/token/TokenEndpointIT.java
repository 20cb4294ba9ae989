package dev.latchkey.oauth.token;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokenEndpointIT {
    private static final String OTHER_API = "https://files.example.com/v2";
    private static final App APP = App.create("resources", List.of(Issuer.API, OTHER_API));
    private static final UserAgent BROWSER = UserAgent.signedIn();

    private final Database database = Issuer.SERVICE.database();

    @Test
    void aCodeWorksOnlyAsItWasAskedFor() {
        String code = BROWSER.code(APP.authorization());
        String plain = BROWSER.code(APP.authorization("code_challenge", null, "code_challenge_method", null));

        for (Reply refused : List.of(
                APP.redeem(code, "code_verifier", null),
                APP.redeem(code, "code_verifier", App.VERIFIER + "x"),
                APP.redeem(code, "redirect_uri", App.CALLBACK + "/"),
                App.create().redeem(code),
                APP.redeem(code + "x"),
                APP.redeem(plain),
                APP.redeem(plain, "code_verifier", null, "redirect_uri", null))) {
            expectRefusal(refused, 400, "invalid_grant");
        }
        APP.redeem(code).expect(200);
        database.execute(
                "UPDATE auth.oauth_authorization_codes SET expires_at = now() WHERE code_hash = sha256(?)", plain);
        expectRefusal(APP.redeem(plain, "code_verifier", null), 400, "invalid_grant");
    }

    @Test
    void aCodeUsedTwiceEndsWhatItGaveHoweverLate() {
        String code = BROWSER.code(APP.authorization());
        Tokens tokens = new Tokens(APP, APP.redeem(code));
        database.execute(
                "UPDATE auth.oauth_authorization_codes SET expires_at = now() WHERE code_hash = sha256(?)", code);

        expectRefusal(APP.redeem(code), 400, "invalid_grant");

        tokens.expectEnded();
        assertThat(BROWSER.login().securityEvents()).contains("app_code_reused");
    }

    @Test
    void badRequestsGetTheStandardsErrors() {
        expectRefusal(APP.post("/oauth/token"), 400, "invalid_request");
        expectRefusal(APP.post("/oauth/token", "grant_type", "password"), 400, "unsupported_grant_type");
        expectRefusal(APP.post("/oauth/token", "grant_type", "authorization_code"), 400, "invalid_request");
        expectRefusal(APP.redeem("a", "code", "a", "code", "b"), 400, "invalid_request");
        expectRefusal(APP.redeem("a", "client_secret", APP.secret()), 400, "invalid_request");
        expectRefusal(APP.redeem("\0"), 400, "invalid_request");
        expectRefusal(APP.post("/oauth/token?a=%00"), 400, "invalid_request");
        expectRefusal(APP.redeem("a".repeat(70_000)), 400, "invalid_request");
        expectRefusal(APP.ownToken(), 400, "unauthorized_client");
        expectRefusal(
                APP.api().post("/oauth/token", Map.of("grant_type", "client_credentials")), 400, "invalid_request");
        expectRefusal(APP.api().get("/oauth/token"), 405, "invalid_request");
        assertThat(expectRefusal(APP.withSecret("wrong").redeem("a"), 401, "invalid_client")
                        .header("WWW-Authenticate"))
                .startsWith("Basic");
        assertThat(expectRefusal(APP.withSecret(null).redeem("a"), 401, "invalid_client")
                        .header("WWW-Authenticate"))
                .isNull();
        expectRefusal(APP.redeem("a", "client_id", "another"), 401, "invalid_client");
        expectRefusal(App.create("type", "public").withSecret("any").redeem("a"), 401, "invalid_client");
        expectRefusal(
                Forms.post(APP.api().header("Authorization", "Basic !"), "/oauth/token", "grant_type", "refresh_token"),
                401,
                "invalid_client");
    }

    @Test
    void aRefreshKeepsTheIdentityAndRotatesWithAGrace() {
        Tokens first = APP.signIn(BROWSER, "nonce", "once");

        Tokens second = first.refresh("scope", "openid");

        JsonNode before = first.idClaims();
        JsonNode after = second.idClaims();
        Stream.of("iss", "sub", "aud", "azp", "auth_time", "sid")
                .forEach(claim -> assertThat(after.get(claim)).isEqualTo(before.required(claim)));
        assertThat(after.has("nonce")).isFalse();
        assertThat(second.refreshToken())
                .isNotEqualTo(first.refreshToken())
                .isEqualTo(first.refresh().refreshToken());
        expectRefusal(App.create().refresh(second.refreshToken()), 400, "invalid_grant");
        expectRefusal(APP.withSecret(null).refresh(second.refreshToken()), 401, "invalid_client");
        second.userinfo().expect(200);

        database.execute(
                "UPDATE auth.oauth_grants SET rotated_at = now() - interval '31 seconds' WHERE id = ?",
                second.accessClaims().get("grant_id").asText());
        expectRefusal(APP.refresh(first.refreshToken()), 400, "invalid_grant");
        second.expectEnded();
        assertThat(BROWSER.login().securityEvents()).contains("refresh_token_reused");
        BROWSER.get("/v1/users/me").expect(200);
    }

    @Test
    void scopesAndResourcesOnlyNarrow() {
        Tokens both = APP.signIn(
                BROWSER, "scope", "openid email", "resource", "HTTPS://API.example.com/", "resource", OTHER_API);
        assertThat(both.accessClaims().get("aud").toString()).contains(Issuer.API + "\"", OTHER_API);

        Tokens one = both.refresh("resource", OTHER_API, "scope", "email");

        assertThat(one.accessClaims().get("aud").asText()).isEqualTo(OTHER_API);
        assertThat(one.accessClaims().get("scope").asText()).isEqualTo("email");
        expectRefusal(APP.refresh(one.refreshToken(), "scope", "phone"), 400, "invalid_scope");
        assertThat(one.refresh().reply().text("scope")).isEqualTo("openid email");
        String code = BROWSER.code(APP.authorization("resource", Issuer.API));
        expectRefusal(APP.redeem(code, "resource", OTHER_API), 400, "invalid_target");
        expectRefusal(
                APP.refresh(new Tokens(APP, APP.redeem(code)).refreshToken(), "resource", OTHER_API),
                400,
                "invalid_target");
    }

    @Test
    void aClientChoosesItsAlgorithmTokenTypeAndWhetherItRefreshes() {
        Tokens usual = APP.signIn(BROWSER);
        Tokens chosen = App.create(
                        "id_token_signed_response_alg",
                        "ES256",
                        "access_token_type",
                        "JWT",
                        "grant_types",
                        List.of("authorization_code"))
                .signIn(BROWSER);

        assertThat(Tokens.header(usual.access(), "typ") + Tokens.header(usual.access(), "alg"))
                .isEqualTo("at+jwtES256");
        assertThat(usual.accessClaims().get("aud").asText()).isEqualTo(APP.id());
        assertThat(Tokens.header(chosen.access(), "typ") + Tokens.header(chosen.id(), "alg"))
                .isEqualTo("JWTES256");
        assertThat(chosen.reply().json().has("refresh_token")).isFalse();
        chosen.userinfo().expect(200);
    }

    @Test
    void clientCredentialsKeepToTheClientsScopesAndResources() {
        App backEnd = App.create(
                "grant_types",
                List.of("client_credentials"),
                "scopes",
                List.of("openid", "a:read", "a:write", "account"),
                "resources",
                List.of(Issuer.API));

        Tokens all = new Tokens(backEnd, backEnd.ownToken());
        Tokens some = new Tokens(backEnd, backEnd.ownToken("scope", "openid a:read", "resource", Issuer.API));

        assertThat(all.reply().json().fieldNames())
                .toIterable()
                .containsOnly("access_token", "token_type", "expires_in", "scope");
        assertThat(all.reply().text("scope")).isEqualTo("a:read a:write");
        JsonNode claims = some.accessClaims();
        assertThat(Stream.of("sub", "client_id", "aud", "scope")
                        .map(name -> claims.get(name).asText()))
                .containsExactly(backEnd.id(), backEnd.id(), Issuer.API, "a:read");
        expectRefusal(backEnd.ownToken("scope", "b:read"), 400, "invalid_scope");
        expectRefusal(backEnd.ownToken("scope", "account"), 400, "invalid_scope");
        expectRefusal(backEnd.ownToken("resource", "latchkey"), 400, "invalid_target");
    }

    @Test
    void onlyItsClientOrItsResourceLearnsOfAToken() {
        Tokens tokens = APP.signIn(BROWSER, "resource", Issuer.API, "scope", "openid groups");
        App resourceServer = App.create("grant_types", List.of(), "resources", List.of(Issuer.API));

        Reply status = resourceServer.post("/oauth/introspect", "token", tokens.access());

        assertThat(Stream.of("active", "sub", "client_id", "aud", "scope").map(status::text))
                .containsExactly("true", BROWSER.login().userId(), APP.id(), Issuer.API, "openid groups");
        assertThat(status.at("groups")).isEqualTo(tokens.accessClaims().get("groups"));
        assertThat(App.create()
                        .post("/oauth/introspect", "token", tokens.access())
                        .body())
                .isEqualTo("{\"active\":false}");
        assertThat(resourceServer.findsActive(tokens.refreshToken())).isFalse();
        assertThat(APP.findsActive(tokens.refresh().refreshToken())).isTrue();
        assertThat(APP.findsActive(tokens.refreshToken())).isFalse();
        expectRefusal(
                App.create("type", "public").post("/oauth/introspect", "token", tokens.access()),
                401,
                "invalid_client");
    }

    @Test
    void onlyItsClientRevokesAToken() {
        Tokens byRefresh = APP.signIn(BROWSER);
        Tokens byAccess = APP.signIn(BROWSER);
        App backEnd = App.create("grant_types", List.of("client_credentials"));
        String own = backEnd.ownToken().text("access_token");
        Stream.of(byRefresh.refreshToken(), byRefresh.access(), "nonsense")
                .forEach(token -> backEnd.post("/oauth/revoke", "token", token).expect(200));
        byRefresh.userinfo().expect(200);
        assertThat(backEnd.findsActive(own)).isTrue();

        APP.post("/oauth/revoke", "token", byRefresh.refreshToken(), "token_type_hint", "access_token")
                .expect(200);
        APP.post("/oauth/revoke", "token", byAccess.access()).expect(200);
        backEnd.post("/oauth/revoke", "token", own).expect(200);

        byRefresh.expectEnded();
        byAccess.expectEnded();
        assertThat(backEnd.findsActive(own)).isFalse();
    }

    @Test
    void noSecretIsStoredOrLoggedAndRequestsAreCounted() {
        String code = BROWSER.code(APP.authorization());
        Tokens tokens = new Tokens(APP, APP.redeem(code));

        assertThat(database.dump() + Issuer.SERVICE.log())
                .doesNotContain(code, APP.secret(), tokens.refreshToken(), tokens.access(), Issuer.FILE_SECRET);
        assertThat(new Api("http://localhost:" + Issuer.SERVICE.setup().get("MANAGEMENT_PORT"))
                        .get("/q/metrics")
                        .body())
                .contains("latchkey_oauth_token_requests_total{grant_type=\"authorization_code\",outcome=\"issued\"");
    }
}
