package dev.latchkey.web.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.signin.social.FakeIssuer;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The OpenID Connect provider's endpoints and pages. */
final class OAuthRecipes {
    private static final RSAKey KEY = FakeIssuer.newKey("of-a-client");

    private OAuthRecipes() {}

    static Map<String, Object> publicKeys() {
        return new JWKSet(KEY).toJSONObject();
    }

    static void addTo(Recipes recipes) {
        addPages(recipes);
        addHeadless(recipes);
        addGrants(recipes);
        recipes.add(
                "POST /oauth/device_authorization",
                (world, sample) -> asApp(world, sample).fields("scope", "openid", "resource", World.RESOURCE));
        recipes.add(
                "POST /oauth/introspect",
                (world, sample) -> asApp(world, sample)
                        .fields("token", world.tokens().text("access_token"), "token_type_hint", null));
        recipes.add(
                "POST /oauth/revoke",
                (world, sample) -> asApp(world, sample)
                        .fields("token", world.tokens().text("refresh_token"), "token_type_hint", null));
        recipes.add(
                "GET /oauth/userinfo",
                (world, sample) -> sample.headers.put(
                        "Authorization", "Bearer " + world.tokens().text("access_token")));
        recipes.add(
                "POST /oauth/userinfo",
                (world, sample) -> sample.fields("access_token", world.tokens().text("access_token")));
        recipes.add(
                "POST /oauth/register",
                (world, sample) -> sample.json(Map.of(
                        "client_name", "Editor",
                        "redirect_uris", List.of(App.CALLBACK),
                        "post_logout_redirect_uris", List.of(App.SIGNED_OUT),
                        "grant_types", List.of("authorization_code"),
                        "response_types", List.of("code"),
                        "scope", "openid email",
                        "id_token_signed_response_alg", "ES256",
                        "token_endpoint_auth_method", "private_key_jwt",
                        "jwks", publicKeys())));
        // PUBLIC_URL has no prefix here.
        recipes.add("GET /.well-known/{name}/{path}", (world, sample) -> sample.refusedWith(404));
    }

    private static void addPages(Recipes recipes) {
        recipes.add(
                "GET /oauth/authorize",
                (world, sample) -> sample.by(world.browser()).query(authorization(world)));
        recipes.add(
                "GET /oauth/authorize",
                (world, sample) -> sample.query(authorization(world)).refusedWith(303));
        recipes.add(
                "POST /oauth/authorize",
                (world, sample) -> sample.fields(world.app().request()));
        recipes.add(
                "GET /oauth/continue",
                (world, sample) -> sample.query(
                        "request_id", Forms.hiddenIn(world.consentPage().body()).get("request_id"), "ticket", null));
        recipes.add(
                "POST /oauth/consent",
                (world, sample) -> sample.formIn(
                        world.consentPage(), "organization_id", world.company().id()));
        recipes.add(
                "POST /device",
                (world, sample) -> sample.shownForm("user_code", device(world).text("user_code")));
        recipes.add(
                "GET /oauth/logout",
                (world, sample) -> sample.by(world.browser()).query(logout(world)));
        recipes.add("POST /oauth/logout", (world, sample) -> sample.fields("client_id", "any", "state", "any"));
        recipes.add("POST /oauth/logout/confirm", (world, sample) -> sample.fields(logout(world)));
    }

    private static void addHeadless(Recipes recipes) {
        String request = "/v1/oauth/requests/{id}";
        for (String route : List.of("GET " + request, "POST " + request + "/approve", "POST " + request + "/deny")) {
            recipes.add(route, (world, sample) -> sample.by(world.atHeadless(sample.caller)));
        }
        recipes.add("GET /oauth/continue", (world, sample) -> {
            String id = world.waitingRequest();
            Reply approved = world.atHeadless(new Caller(world.user().api()))
                    .api()
                    .post(request.replace("{id}", id) + "/approve");
            String ticket =
                    Forms.decode(approved.expect(200).text("data.redirect_to")).get("ticket");
            sample.by(world.atHeadless(world.browser())).query("request_id", id, "ticket", ticket);
        });
    }

    private static void addGrants(Recipes recipes) {
        String route = "POST /oauth/token";
        recipes.add(
                route,
                (world, sample) -> asApp(world, sample)
                        .fields(
                                "grant_type",
                                "authorization_code",
                                "code",
                                world.code(),
                                "redirect_uri",
                                App.CALLBACK,
                                "code_verifier",
                                App.VERIFIER,
                                "resource",
                                null));
        recipes.add(
                route,
                (world, sample) -> asApp(world, sample)
                        .fields(
                                "grant_type",
                                "refresh_token",
                                "refresh_token",
                                world.tokens().text("refresh_token"),
                                "scope",
                                "openid",
                                "resource",
                                null));
        recipes.add(
                route,
                (world, sample) -> asApp(world, sample)
                        .fields(
                                "grant_type",
                                "client_credentials",
                                "scope",
                                "reports:read",
                                "resource",
                                World.RESOURCE));
        recipes.add(
                route,
                (world, sample) -> asApp(world, sample)
                        .fields("grant_type", App.DEVICE_GRANT, "device_code", allowedDevice(world)));
        recipes.add(route, OAuthRecipes::byAssertion);
    }

    private static Sample asApp(World world, Sample sample) {
        return sample.fields(
                "client_id", world.app().id(), "client_secret", world.app().secret());
    }

    private static String[] authorization(World world) {
        return world.app()
                .request(
                        "resource",
                        World.RESOURCE,
                        "nonce",
                        "the nonce",
                        "max_age",
                        "3600",
                        "response_mode",
                        "query",
                        "prompt",
                        null,
                        "login_hint",
                        null,
                        "id_token_hint",
                        null,
                        "ui_locales",
                        null);
    }

    private static String[] logout(World world) {
        return new String[] {
            "id_token_hint",
            world.tokens().text("id_token"),
            "client_id",
            world.app().id(),
            "post_logout_redirect_uri",
            App.SIGNED_OUT,
            "state",
            "the state",
            "ui_locales",
            null
        };
    }

    private static Reply device(World world) {
        return world.app()
                .post("/oauth/device_authorization", "scope", "openid")
                .expect(200);
    }

    private static String allowedDevice(World world) {
        Reply device = device(world);
        Reply asked = world.browser().post("/device", Map.of("user_code", device.text("user_code")));
        world.browser()
                .post("/oauth/consent", Forms.hiddenIn(asked.expect(200).body()))
                .expect(200);
        return device.text("device_code");
    }

    /** The claims are spoiled before they are signed, so that they are read. */
    private static void byAssertion(World world, Sample sample) {
        String id = world.newApp("grant_types", List.of("client_credentials"), "jwks", publicKeys())
                .id();
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new TreeMap<>(Map.of(
                "iss", id,
                "sub", id,
                "aud", world.service().api().baseUrl(),
                "jti", Person.uniqueName(),
                "iat", now,
                "nbf", now,
                "exp", now + 60));
        sample.jsonIn("client_assertion", claims, OAuthRecipes::signed)
                .fields(
                        "grant_type", "client_credentials",
                        "client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                        "client_assertion", null);
    }

    private static String signed(JsonNode claims) {
        JWSHeader header =
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(KEY.getKeyID()).build();
        JWSObject token = new JWSObject(header, new Payload(claims.toString()));
        try {
            token.sign(new RSASSASigner(KEY));
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
        return token.serialize();
    }
}
