package dev.latchkey.signin.social;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The one service that has every provider set up, and the providers. The OpenID Connect issuer is not yet running. */
final class Stage {
    static final String OAUTH = "/v1/auth/oauth";
    static final int ISSUER_PORT = Ports.free();
    static final FakeProviders FAKE;
    static final String APP;
    static final Service SERVICE;

    static {
        try {
            FAKE = new FakeProviders();
            APP = FAKE.url + "/app";
            SERVICE = setup().start();
        } catch (IOException | JOSEException e) {
            throw new AssertionError(e);
        }
    }

    private Stage() {}

    private static Setup setup() throws JOSEException {
        return FAKE.configure(new Setup())
                .set("REDIRECT_URLS", APP + ", com.example.app://signed-in?tab=1")
                .set("TERMS_URL", APP + "/terms")
                .set("OIDC_ISSUER", "http://127.0.0.1:" + ISSUER_PORT)
                .set("OIDC_CLIENT_ID", "oidc-web")
                .set("OIDC_CLIENT_SECRET", FakeProviders.SECRET);
    }

    /** Signs in as a native app would. */
    static Reply signIn(String provider, Persona who) {
        return Set.of("github", "facebook").contains(provider)
                ? login(provider, Map.of("access_token", FAKE.accessToken(provider + "-web", who)))
                : signIn(provider, FakeIssuer.claims(provider, who));
    }

    static Reply signIn(String provider, JWTClaimsSet.Builder claims) {
        return login(provider, Map.of("id_token", FAKE.issuer.sign(claims)));
    }

    static Reply login(String provider, Map<String, String> fields) {
        Map<String, String> body = new HashMap<>(fields);
        body.put("provider", provider);
        return SERVICE.api().post(OAUTH + "/login", body);
    }

    static Login asLogin(Reply reply) {
        return new Login(new Person(SERVICE, reply.expect(200).text("data.user.email")), reply);
    }

    static Reply exchange(Map<String, String> backAtApp) {
        assertThat(backAtApp).containsKey("code");
        return SERVICE.api().post(OAUTH + "/exchange", Map.of("code", backAtApp.get("code")));
    }

    static List<String> providersOf(Login login) {
        return login.api().get(OAUTH + "/connections").each("data", "provider");
    }

    static void expectNobody(Persona who) {
        assertThat(SERVICE.database().count("SELECT count(*) FROM auth.users WHERE email = ?", who.email()))
                .isZero();
        expectUnlinked(who);
    }

    static void expectUnlinked(Persona who) {
        assertThat(SERVICE.database()
                        .count("SELECT count(*) FROM auth.oauth_providers WHERE subject = ?", who.subject()))
                .isZero();
    }
}
