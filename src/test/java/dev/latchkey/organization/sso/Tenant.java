package dev.latchkey.organization.sso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.latchkey.organization.Company;
import dev.latchkey.signin.social.FakeGoogle;
import dev.latchkey.signin.social.FakeIssuer;
import dev.latchkey.signin.social.Trip;
import dev.latchkey.signin.social.provider.Visit;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An organisation with a verified domain, and a provider of its own that says whatever a test wants. */
final class Tenant {
    static final String APP = "https://app.example.com/signed-in";
    static final String SECRET = "s3cret: with + signs";
    static final int DNS_PORT = Ports.free();
    static final FakeGoogle GOOGLE;
    static final Service SERVICE;
    static final Staff STAFF;

    private static final RSAKey KEY = FakeIssuer.newKey("shared-by-all-tenants");
    private static final HttpServer SERVER;

    static {
        try {
            GOOGLE = new FakeGoogle();
            SERVER = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException | JOSEException e) {
            throw new AssertionError(e);
        }
        SERVER.start();
        SERVICE = GOOGLE.configure(new Setup())
                .set("SSO_ALLOWED_HOSTS", "127.0.0.1")
                .set("REDIRECT_URLS", APP)
                .set("DNS_SERVER", "127.0.0.1:" + DNS_PORT)
                .start();
        STAFF = new Staff(SERVICE, Person.firstAdmin(SERVICE).api());
    }

    final Company company;
    final String domain = Person.uniqueName() + ".example";
    final String domainId;
    final String issuer = "http://127.0.0.1:" + SERVER.getAddress().getPort() + "/" + UUID.randomUUID() + "/v2.0";
    final Map<String, Object> discovery = new HashMap<>(Map.of(
            "issuer",
            issuer,
            "authorization_endpoint",
            issuer + "/authorize",
            "token_endpoint",
            issuer + "/token",
            "jwks_uri",
            issuer + "/keys",
            "userinfo_endpoint",
            issuer + "/userinfo"));

    volatile Map<String, Object> userinfo = Map.of();

    private final Map<String, String> idTokensByCode = new ConcurrentHashMap<>();

    Tenant() {
        SERVER.createContext(URI.create(issuer).getPath(), this::answer);
        company = Company.of(STAFF);
        domainId = STAFF.root()
                .post(company.adminPath("/domains"), Map.of("domain", domain, "verified", true))
                .expect(201)
                .text("data.id");
        connect(company.owner(), Map.of()).expect(200);
    }

    Reply connect(Login who, Map<String, ?> fields) {
        Map<String, Object> body =
                new HashMap<>(Map.of("issuer", issuer, "client_id", "latchkey", "client_secret", SECRET));
        body.putAll(fields);
        return who.api().put(company.path("/sso"), body);
    }

    /** Signs a first person in, as that needs. */
    Login enforce() {
        Login first = signIn(newAddress());
        connect(company.owner(), Map.of("enforced", true)).expect(200);
        return first;
    }

    String newAddress() {
        return Person.uniqueName() + "@" + domain;
    }

    /** At this domain, with a password, and signed in by it. */
    Login employee(String... roles) {
        Person person = new Person(SERVICE, newAddress());
        STAFF.create(person, Map.of("password", Person.PASSWORD, "roles", List.of(roles)))
                .expect(201);
        return person.signIn();
    }

    Login signIn(String email) {
        return new Login(new Person(SERVICE, email), exchange(trip(Map.of("sub", email, "email", email))));
    }

    static Reply exchange(Map<String, String> backAtApp) {
        assertThat(backAtApp).containsKey("code");
        return SERVICE.api().post("/v1/auth/oauth/exchange", Map.of("code", backAtApp.get("code")));
    }

    /** Returns what the app is told. */
    Map<String, String> trip(Map<String, ?> claims) {
        Reply start = start();
        return finish(start, approve(start.header("Location"), claims));
    }

    Reply start() {
        String slug = STAFF.root().get(company.adminPath("")).text("data.slug");
        return SERVICE.api().get("/v1/auth/sso?state=mine&organization=" + slug).expect(302);
    }

    static Map<String, String> finish(Reply start, String callback) {
        String location = callBack(start, callback).expect(302).header("Location");
        assertThat(location).startsWith(APP + "?");
        return Trip.queryOf(location);
    }

    static Reply callBack(Reply start, String callback) {
        return new Api("")
                .header("Cookie", start.header("Set-Cookie").split(";")[0])
                .get(callback);
    }

    /** Returns the address to which the provider sends the browser back. */
    String approve(String authorizationUrl, Map<String, ?> claims) {
        Map<String, String> asked = Trip.queryOf(authorizationUrl);
        JWTClaimsSet.Builder token = new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience("latchkey")
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("nonce", asked.get("nonce"));
        claims.forEach(token::claim);
        String code = UUID.randomUUID().toString();
        idTokensByCode.put(code + asked.get("code_challenge") + asked.get("redirect_uri"), FakeIssuer.sign(token, KEY));
        return asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state");
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, ?> body =
                switch (exchange.getRequestURI().getPath().replaceFirst(".*/", "")) {
                    case "keys" -> new JWKSet(KEY).toJSONObject();
                    case "token" -> tokensFor(exchange);
                    case "userinfo" -> userinfo.isEmpty() ? Map.of("error", "invalid_token") : userinfo;
                    default -> discovery;
                };
        try (exchange) {
            exchange.sendResponseHeaders(body.containsKey("error") ? 400 : 200, 0);
            exchange.getResponseBody().write(Api.JSON.writeValueAsBytes(body));
        }
    }

    private Map<String, String> tokensFor(HttpExchange exchange) throws IOException {
        String basic =
                "Basic " + Base64.getEncoder().encodeToString(("latchkey:" + Trip.escape(SECRET)).getBytes(UTF_8));
        if (!basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return Map.of("error", "invalid_client", "error_description", "inside words");
        }
        Map<String, String> form =
                Trip.fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        String idToken = idTokensByCode.remove(
                form.get("code") + Visit.challengeOf(form.get("code_verifier")) + form.get("redirect_uri"));
        return idToken == null
                ? Map.of("error", "invalid_grant")
                : Map.of("id_token", idToken, "access_token", "opaque");
    }
}
