package dev.latchkey.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.signin.social.provider.Visit;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A client, and its back end's calls. It sends its secret by HTTP Basic. */
public record App(Api api, String id, String secret) {
    public static final String CALLBACK = "https://app.example.com/callback";
    public static final String SIGNED_OUT = "https://app.example.com/bye";
    public static final String VERIFIER = "a-verifier-of-at-least-forty-three-characters";
    public static final String DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code";

    /** Confidential and first-party, unless the fields say otherwise. */
    public static App create(Object... fields) {
        return createAt(Issuer.SERVICE, Issuer.ROOT, fields);
    }

    public static App createAt(Service service, Api admin, Object... fields) {
        return of(
                service,
                admin.post("/v1/admin/clients", fields(fields)).expect(201).at("data"));
    }

    public static App of(Service service, JsonNode client) {
        return new App(
                service.api(),
                client.required("client_id").asText(),
                client.path("client_secret").textValue());
    }

    public static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "name",
                "Ledger",
                "first_party",
                true,
                "redirect_uris",
                List.of(CALLBACK),
                "post_logout_redirect_uris",
                List.of(SIGNED_OUT)));
        IntStream.range(0, pairs.length / 2).forEach(i -> body.put((String) pairs[2 * i], pairs[2 * i + 1]));
        return body;
    }

    public String path() {
        return "/v1/admin/clients/" + id;
    }

    public App through(Api other) {
        return new App(other, id, secret);
    }

    public App withSecret(String other) {
        return new App(api, id, other);
    }

    /** With PKCE, a state and the scope openid, unless the parameters say otherwise. */
    public String[] request(String... parameters) {
        return Forms.with(
                List.of(
                        "response_type",
                        "code",
                        "client_id",
                        id,
                        "redirect_uri",
                        CALLBACK,
                        "scope",
                        "openid",
                        "state",
                        "the state",
                        "code_challenge",
                        Visit.challengeOf(VERIFIER),
                        "code_challenge_method",
                        "S256"),
                parameters);
    }

    public String authorization(String... parameters) {
        return "/oauth/authorize?" + Forms.encode(request(parameters));
    }

    public Reply post(String path, String... form) {
        if (secret == null) {
            return Forms.post(api, path, Forms.with(List.of("client_id", id), form));
        }
        String pair = URLEncoder.encode(id, UTF_8) + ":" + URLEncoder.encode(secret, UTF_8);
        return Forms.post(
                api.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8))),
                path,
                form);
    }

    public Reply redeem(String code, String... form) {
        return post(
                "/oauth/token",
                Forms.with(
                        List.of(
                                "grant_type",
                                "authorization_code",
                                "code",
                                code,
                                "redirect_uri",
                                CALLBACK,
                                "code_verifier",
                                VERIFIER),
                        form));
    }

    public Reply refresh(String token, String... form) {
        return post("/oauth/token", Forms.with(List.of("grant_type", "refresh_token", "refresh_token", token), form));
    }

    public Reply ownToken(String... form) {
        return post("/oauth/token", Forms.with(List.of("grant_type", "client_credentials"), form));
    }

    public Reply poll(Reply device) {
        return post("/oauth/token", "grant_type", DEVICE_GRANT, "device_code", device.text("device_code"));
    }

    public boolean findsActive(String token) {
        return post("/oauth/introspect", "token", token)
                .expect(200)
                .at("active")
                .asBoolean();
    }

    /** The whole code flow, agreeing where that is asked. */
    public Tokens signIn(UserAgent browser, String... parameters) {
        return new Tokens(this, redeem(browser.code(authorization(parameters))));
    }
}
