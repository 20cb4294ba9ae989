package dev.latchkey.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Staff;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Every kind of token at every door. */
class DoorsIT {
    @Test
    void onlyTheRightTokenOpensEachDoor() {
        String logouts = Issuer.APPS.newUrl();
        // As alike as tokens can be made: all ES256, and all of the type JWT but the logout token.
        App app = App.create(
                "id_token_signed_response_alg",
                "ES256",
                "access_token_type",
                "JWT",
                "backchannel_logout_uri",
                logouts,
                "grant_types",
                List.of("authorization_code", "refresh_token", "client_credentials", App.DEVICE_GRANT),
                "scopes",
                List.of("openid", "account"));
        Login own = Issuer.STAFF.user();
        UserAgent browser = new UserAgent(Issuer.SERVICE).signIn(own.person());
        Map<String, String> kinds = oneOfEachKind(app, own, browser, logouts);
        Api api = app.api();

        assertThat(opening(kinds, token -> api.bearer(token).get("/v1/users/me").status() == 200))
                .containsOnly("session access", "account access");
        assertThat(opening(
                        kinds,
                        token -> Issuer.ROOT
                                .post("/v1/auth/token/introspect", Map.of("token", token))
                                .at("data.active")
                                .asBoolean()))
                .containsOnly("session access", "account access");
        assertThat(opening(kinds, DoorsIT::passesAVerifierOfReleaseOne))
                .containsOnly("session access", "account access");
        assertThat(opening(
                        kinds, token -> api.bearer(token).get("/oauth/userinfo").status() == 200))
                .containsOnly("access", "account access");
        assertThat(opening(kinds, app::findsActive))
                .containsOnly("access", "account access", "client's own", "refresh");
        assertThat(opening(
                        kinds,
                        token -> UserAgent.answerIn(browser.get(app.authorization("id_token_hint", token)))
                                .containsKey("code")))
                .containsOnly("ID");
        assertThat(opening(
                        kinds,
                        token -> api.post("/v1/auth/refresh", Map.of("refresh_token", token))
                                        .status()
                                == 200))
                .containsOnly("session refresh");
        assertThat(opening(kinds, token -> app.refresh(token).status() == 200)).containsOnly("refresh");
        assertThat(opening(kinds, token -> app.redeem(token).status() == 200)).containsOnly("code");
        assertThat(opening(
                        kinds,
                        token -> !app.post("/oauth/token", "grant_type", App.DEVICE_GRANT, "device_code", token)
                                .outcome()
                                .equals("invalid_grant")))
                .containsOnly("device code");
        assertThat(opening(kinds, token -> app.withSecret(token).ownToken().status() == 200))
                .isEmpty();
    }

    private static Map<String, String> oneOfEachKind(App app, Login own, UserAgent browser, String logouts) {
        UserAgent gone = UserAgent.signedIn();
        gone.get("/oauth/logout?id_token_hint=" + app.signIn(gone).id()).expect(200);
        Tokens tokens = app.signIn(browser);
        return Map.ofEntries(
                Map.entry("session access", own.accessToken()),
                Map.entry("session refresh", own.refreshToken()),
                Map.entry("API key", Staff.makeKey(Issuer.ROOT, "users:read").text("data.key")),
                Map.entry("access", tokens.access()),
                Map.entry(
                        "account access",
                        app.signIn(browser, "scope", "openid account").access()),
                Map.entry("client's own", app.ownToken().text("access_token")),
                Map.entry("refresh", tokens.refreshToken()),
                Map.entry("ID", tokens.id()),
                Map.entry("logout", Forms.decode(Issuer.APPS.awaitOne(logouts)).get("logout_token")),
                Map.entry("code", browser.code(app.authorization())),
                Map.entry("device code", app.post("/oauth/device_authorization").text("device_code")));
    }

    private static List<String> opening(Map<String, String> kinds, Predicate<String> door) {
        return kinds.keySet().stream()
                .filter(kind -> door.test(kinds.get(kind)))
                .toList();
    }

    /** What release 1's manual says to check. */
    private static boolean passesAVerifierOfReleaseOne(String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            JWK key = JWKSet.parse(
                            Issuer.SERVICE.api().get("/.well-known/jwks.json").body())
                    .getKeyByKeyId(jwt.getHeader().getKeyID());
            return key != null
                    && jwt.verify(new ECDSAVerifier(key.toECKey()))
                    && Issuer.URL.equals(jwt.getJWTClaimsSet().getIssuer())
                    && jwt.getJWTClaimsSet().getAudience().contains("latchkey");
        } catch (ParseException | JOSEException e) {
            return false;
        }
    }
}
