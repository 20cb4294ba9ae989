package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Login;
import dev.latchkey.support.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library checks every reply itself: issuer, state, nonce, signature, audience and times. */
class OpenidClientIT extends InBrowser {
    private static final App APP = new App();
    private static final String API = "https://api.example.com/orders";

    @BeforeAll
    static void start() {
        APP.startNode("openid-client.mjs");
    }

    @AfterAll
    static void stop() {
        APP.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"client_secret_post", "client_secret_basic", "private_key_jwt", "none"})
    void aCodeGivesTokensThatRefreshUntilTheyAreRevoked(String method) {
        Library client = register(method, Map.of());
        Login user = Provider.user();

        authorize(client, Map.of("scope", "openid profile email offline_access"));
        signIn(user);
        decide("allow");

        JsonNode first = shown();
        assertThat(text(first, "claims.sub")).isEqualTo(user.userId());
        assertThat(text(first, "claims.name")).isEqualTo(Provider.FULL_NAME);

        Reply renewed = client.call("refresh", Map.of("token", text(first, "refresh_token")));
        assertThat(renewed.text("claims.auth_time")).isEqualTo(text(first, "claims.auth_time"));
        Map<String, String> access = Map.of("token", renewed.text("access_token"), "subject", user.userId());
        assertThat(client.call("userinfo", access).text("email")).isEqualTo(user.email());

        Map<String, String> refresh = Map.of("token", renewed.text("refresh_token"));
        client.call("revoke", refresh);
        assertThat(client.refusal("refresh", refresh)).isEqualTo("invalid_grant");
        assertThat(client.refusal("userinfo", access)).isEqualTo("invalid_token");
    }

    @ParameterizedTest
    @ValueSource(strings = {"client_secret_post", "client_secret_basic", "private_key_jwt"})
    void aBackEndGetsATokenForAnApiAndIntrospectsIt(String method) {
        Library client = register(
                method,
                Map.of(
                        "grant_types", List.of("client_credentials"),
                        "scopes", List.of("orders:read"),
                        "resources", List.of(API)));

        Reply tokens = client.call("client-credentials", Map.of("scope", "orders:read", "resource", API));

        Reply found = client.call("introspect", Map.of("token", tokens.text("access_token")));
        assertThat(found.text("active")).isEqualTo("true");
        assertThat(found.text("scope")).isEqualTo("orders:read");
        assertThat(found.at("aud").toString()).contains(API);
        assertThat(client.call("introspect", Map.of("token", "unknown")).text("active"))
                .isEqualTo("false");
        assertThat(client.refusal("client-credentials", Map.of("scope", "orders:write")))
                .isEqualTo("invalid_scope");
    }

    @Test
    void aDevicePollsUntilItsCodeIsApproved() {
        Library client =
                register("none", Map.of("grant_types", List.of("urn:ietf:params:oauth:grant-type:device_code")));
        Reply started = client.call("device", Map.of("scope", "openid email"));
        Login user = Provider.user();

        page.navigate(started.text("verification_uri"));
        page.fill("[name=user_code]", started.text("user_code"));
        page.keyboard().press("Enter");
        signIn(user);
        decide("allow");

        assertThat(client.call("device-tokens", Map.of()).text("claims.email")).isEqualTo(user.email());
    }

    @Test
    void aRefusalAndThenACodeArePostedAsAFormAndTheIdTokenMayBeEs256() {
        Map<String, String> es256 = Map.of("id_token_signed_response_alg", "ES256");
        Library client = register("client_secret_post", es256).expecting(es256);
        Map<String, String> request = Map.of("scope", "openid", "response_mode", "form_post", "max_age", "600");
        Login user = Provider.user();

        authorize(client, request);
        signIn(user);
        decide("deny");
        assertThat(text(shown(), "error")).isEqualTo("access_denied");

        authorize(client, request);
        decide("allow");
        assertThat(text(shown(), "claims.sub")).isEqualTo(user.userId());
        assertThat(page.url()).isEqualTo(APP.url("/callback"));
    }

    @Test
    void aSilentSignInWorksUntilTheLogout() {
        Library client = register("client_secret_post", Map.of("first_party", true));
        Map<String, String> silent = Map.of("scope", "openid", "prompt", "none");
        Login user = Provider.user();
        authorize(client, Map.of("scope", "openid"));
        signIn(user);
        String idToken = text(shown(), "id_token");

        authorize(client, silent);
        assertThat(text(shown(), "claims.sub")).isEqualTo(user.userId());

        Map<String, String> logout =
                Map.of("id_token_hint", idToken, "post_logout_redirect_uri", APP.url("/bye"), "state", "a b&c");
        page.navigate(client.call("logout", logout).text("url"));
        assertThat(shown()).hasToString("{\"state\":\"a b&c\"}");

        authorize(client, silent);
        assertThat(text(shown(), "error")).isEqualTo("login_required");
    }

    private void authorize(Library client, Map<String, String> parameters) {
        page.navigate(client.call("authorize", parameters).text("url"));
    }

    private static Library register(String method, Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put("redirect_uris", List.of(APP.url("/callback")));
        all.put("post_logout_redirect_uris", List.of(APP.url("/bye")));
        if (method.equals("private_key_jwt")) {
            all.put("jwks", APP.api().get("/jwks").json());
        }
        Registration client = Provider.register(method.equals("none") ? "public" : "confidential", all);
        return new Library(client.id(), client.secret(), method, Map.of());
    }

    /** The library as one client. */
    record Library(String id, String secret, String method, Map<String, String> metadata) {
        Library expecting(Map<String, String> clientMetadata) {
            return new Library(id, secret, method, clientMetadata);
        }

        Reply call(String name, Map<String, String> parameters) {
            return send(name, parameters).expect(200);
        }

        String refusal(String name, Map<String, String> parameters) {
            return send(name, parameters).expect(400).text("error");
        }

        private Reply send(String name, Map<String, String> parameters) {
            return APP.api().post("/call/" + name, Map.of("client", this, "parameters", parameters));
        }
    }
}
