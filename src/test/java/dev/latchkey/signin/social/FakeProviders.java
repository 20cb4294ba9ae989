package dev.latchkey.signin.social;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Google, GitHub, Facebook and Apple on loopback, as strict and as odd as their documents say they are. */
public final class FakeProviders {
    static final String SECRET = "s3cret+/=&";

    /** A code or token at which a provider fails. */
    static final String BREAKS = "breaks";

    /** A code at which a provider never answers. */
    static final String HANGS = "hangs";

    /** A token that Facebook refuses with the error that it has for a wrong app secret. */
    static final String MALFORMED = "malformed";

    final FakeIssuer issuer = new FakeIssuer();
    final String url;
    private final FakeAppleTeam appleTeam = new FakeAppleTeam();

    /** Who is at the keyboard when a real browser comes to Apple. */
    volatile Persona atApple;

    volatile boolean isRevokingDown;

    private final Map<String, Approval> codes = new ConcurrentHashMap<>();
    private final Map<String, Holder> accessTokens = new ConcurrentHashMap<>();
    private final Set<Persona> knownToApple = ConcurrentHashMap.newKeySet();
    private final Set<Persona> declinedEmail = ConcurrentHashMap.newKeySet();
    private final Map<String, Holder> refreshTokens = new ConcurrentHashMap<>();

    public FakeProviders() throws IOException, JOSEException {

        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::serve);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Turns all four on, and points them here. */
    public Setup configure(Setup setup) throws JOSEException {

        for (String provider : List.of("google", "github", "facebook", "apple")) {
            String prefix = provider.toUpperCase(Locale.ROOT);
            String base = url + "/" + provider;
            setup.set(prefix + "_CLIENT_ID", provider + "-web," + provider + "-ios")
                    .set(prefix + "_CLIENT_SECRET", SECRET)
                    .set(prefix + "_AUTHORIZE_URL", base + "/authorize")
                    .set(prefix + "_TOKEN_URL", base + "/token")
                    .set(prefix + "_JWKS_URL", base + "/keys")
                    .set(prefix + "_API_URL", base);
        }
        return appleTeam.configure(setup);
    }

    /** The user agrees to what the authorization URL asks. Returns the code. */
    String approve(Map<String, String> asked, Persona who) {
        String code = "4/" + Person.uniqueName();
        // Facebook does not ask again for what was once declined, unless it is told to.
        boolean hidesEmail = declinedEmail.contains(who) && !"rerequest".equals(asked.get("auth_type"));
        codes.put(code, new Approval(asked, hidesEmail ? new Persona(who.subject(), null, null) : who));
        return code;
    }

    /** The user agrees to all but the email permission. Returns the code. */
    String declineEmail(Map<String, String> asked, Persona who) {
        declinedEmail.add(who);
        return approve(asked, new Persona(who.subject(), null, null));
    }

    /** The apps that hold a refresh token of this person. */
    List<String> appsOf(Persona who) {
        return refreshTokens.values().stream()
                .filter(holder -> holder.who().equals(who))
                .map(Holder::app)
                .toList();
    }

    String accessToken(String app, Persona who) {
        String token = "token_" + Person.uniqueName();
        accessTokens.put(token, new Holder(app, who));
        return token;
    }

    private void serve(HttpExchange http) throws IOException {
        String body = new String(http.getRequestBody().readAllBytes(), UTF_8);
        Map<String, String> given =
                Trip.fields(body.isEmpty() ? http.getRequestURI().getRawQuery() : body);
        if (HANGS.equals(given.get("code"))) {
            return;
        }
        Answer answer = given.containsValue(BREAKS) || body.contains(BREAKS)
                ? new Answer(502, "<h1>Bad gateway</h1>")
                : route(http.getRequestURI().getPath(), http.getRequestHeaders(), given, body);
        byte[] bytes =
                answer.body() instanceof String page ? page.getBytes(UTF_8) : Api.JSON.writeValueAsBytes(answer.body());
        http.getResponseHeaders()
                .set("Content-Type", answer.body() instanceof String ? "text/html; charset=utf-8" : "application/json");
        http.sendResponseHeaders(answer.status(), bytes.length);
        http.getResponseBody().write(bytes);
        http.close();
    }

    private Answer route(String path, Headers headers, Map<String, String> given, String body) throws IOException {
        String credential = String.valueOf(headers.getFirst("Authorization")).replaceFirst("^\\w+ ", "");
        return switch (path) {
            case "/google/keys", "/apple/keys", "/facebook/keys" -> ok(issuer.keySet());
            case "/google/token", "/apple/token", "/facebook/token" -> token(path.split("/")[1], given);
            case "/github/token" ->
                "application/json".equals(headers.getFirst("Accept"))
                        ? token("github", given)
                        : ok("access_token=form");
            case "/apple/authorize" -> appleForm(given);
            case "/apple/revoke" -> headers.containsKey("Content-Length") ? appleRevoke(given) : new Answer(411, "");
            case "/github/user", "/github/user/emails" ->
                headers.containsKey("User-Agent")
                        ? gitHubUser(path, accessTokens.get(credential))
                        : new Answer(403, Map.of());
            case "/github/applications/github-web/token" ->
                gitHubCheck(
                        credential, Api.JSON.readTree(body).path("access_token").asText());
            case "/facebook/debug_token" -> facebookCheck(given);
            case "/facebook/me" -> facebookUser(credential, given);
            default -> ok("The app");
        };
    }

    private Answer token(String provider, Map<String, String> form) {
        boolean isGitHub = provider.equals("github");
        String app = form.get("client_id");
        if (provider.equals("apple")
                ? !appleTeam.signed(form)
                : !(provider + "-web").equals(app) || !SECRET.equals(form.get("client_secret"))) {
            return new Answer(
                    isGitHub ? 200 : 401,
                    Map.of("error", isGitHub ? "incorrect_client_credentials" : "invalid_client"));
        }
        Approval approval = codes.remove(form.get("code"));
        if (approval == null || !approval.fits(form)) {
            Object error = Map.of("github", "bad_verification_code", "facebook", Map.of("code", 100))
                    .get(provider);
            return new Answer(isGitHub ? 200 : 400, Map.of("error", error == null ? "invalid_grant" : error));
        }
        return ok(tokensFor(provider, app, approval));
    }

    private Map<String, Object> tokensFor(String provider, String app, Approval approval) {
        Map<String, Object> tokens =
                new HashMap<>(Map.of("access_token", accessToken(app, approval.who()), "token_type", "bearer"));
        if (Set.of("google", "apple").contains(provider)) {
            String refreshToken = "token_" + Person.uniqueName();
            refreshTokens.put(refreshToken, new Holder(app, approval.who()));
            tokens.put("refresh_token", refreshToken);
            tokens.put(
                    "id_token",
                    issuer.sign(FakeIssuer.claims(provider, approval.who())
                            .audience(app)
                            .claim("nonce", approval.asked().get("nonce"))
                            .claim("name", provider.equals("google") ? "Ada Lovelace" : null)));
        }
        return tokens;
    }

    /** Also a token that is dead, or another client's, gets a 200. */
    private Answer appleRevoke(Map<String, String> form) {
        if (isRevokingDown) {
            return new Answer(503, "<h1>Service unavailable</h1>");
        }
        if (!appleTeam.signed(form)) {
            return new Answer(400, Map.of("error", "invalid_client"));
        }
        Holder holder = refreshTokens.get(form.get("token"));
        if (holder != null
                && holder.app().equals(form.get("client_id"))
                && "refresh_token".equals(form.get("token_type_hint"))) {
            refreshTokens.remove(form.get("token"));
        }
        return ok("");
    }

    private Answer appleForm(Map<String, String> asked) {
        String name =
                "<input name=user value='{\"name\":{\"firstName\":\"Zoë\",\"lastName\":\"Ng\"},\"email\":\"unsigned@example.com\"}'>";
        return !"form_post".equals(asked.get("response_mode"))
                ? new Answer(400, "invalid_request")
                : ok(
                        "<form method=post action='%s'><input name=code value='%s'><input name=state value='%s'>%s<button>Continue</button></form>"
                                .formatted(
                                        asked.get("redirect_uri"),
                                        approve(asked, atApple),
                                        asked.get("state"),
                                        knownToApple.add(atApple) ? name : ""));
    }

    private static Answer gitHubUser(String path, Holder holder) {
        if (holder == null) {
            return new Answer(401, Map.of("message", "Bad credentials"));
        }
        Persona who = holder.who();
        if (path.endsWith("/user")) {
            return ok(Api.JSON
                    .createObjectNode()
                    .put("id", Long.parseLong(who.subject()))
                    .put("name", "Ada Lovelace")
                    .putNull("email")
                    .put("avatar_url", "https://example.com/ada.png"));
        }
        return who.email() == null
                ? new Answer(404, Map.of("message", "Not Found"))
                : ok(List.of(
                        Map.of("email", "old@example.com", "primary", false, "verified", true),
                        Map.of("email", who.email(), "primary", true, "verified", who.isVerified())));
    }

    private Answer gitHubCheck(String basic, String token) {
        Holder holder = accessTokens.get(token);
        boolean isOurs = holder != null
                && new String(Base64.getDecoder().decode(basic), UTF_8).equals(holder.app() + ":" + SECRET);
        return isOurs
                ? ok(Map.of("app", Map.of("client_id", holder.app())))
                : new Answer(404, Map.of("message", "Not Found"));
    }

    private Answer facebookCheck(Map<String, String> given) {
        Holder holder = accessTokens.get(given.get("input_token"));
        String appToken = "facebook-web|" + SECRET;
        if (!given.get("access_token").equals(appToken)
                || given.get("input_token").equals(MALFORMED)) {
            return new Answer(400, Map.of("error", Map.of("type", "OAuthException", "code", 190)));
        }
        return holder == null
                ? ok(Map.of("data", Map.of("is_valid", given.get("input_token").equals(appToken))))
                : ok(Map.of(
                        "data",
                        Map.of(
                                "is_valid",
                                true,
                                "app_id",
                                holder.app(),
                                "user_id",
                                holder.who().subject())));
    }

    private Answer facebookUser(String token, Map<String, String> given) {
        Holder holder = accessTokens.get(token);
        String proof = HexFormat.of().formatHex(Digests.hmacSha256(SECRET.getBytes(UTF_8), token.getBytes(UTF_8)));
        if (holder == null || !proof.equals(given.get("appsecret_proof"))) {
            return new Answer(400, Map.of("error", Map.of("code", 190)));
        }
        ObjectNode me =
                Api.JSON.createObjectNode().put("id", holder.who().subject()).put("name", "Ada Lovelace");
        return ok(
                holder.who().email() == null ? me : me.put("email", holder.who().email()));
    }

    private static Answer ok(Object body) {
        return new Answer(200, body);
    }

    private record Answer(int status, Object body) {}

    private record Holder(String app, Persona who) {}

    private record Approval(Map<String, String> asked, Persona who) {
        boolean fits(Map<String, String> form) {
            String verifier = form.get("code_verifier");
            String challenge = verifier == null
                    ? null
                    : Base64.getUrlEncoder().withoutPadding().encodeToString(Digests.sha256(verifier));
            return "authorization_code".equals(form.get("grant_type"))
                    && asked.get("client_id").equals(form.get("client_id"))
                    && Objects.equals(asked.get("redirect_uri"), form.get("redirect_uri"))
                    && Objects.equals(asked.get("code_challenge"), challenge);
        }
    }
}
