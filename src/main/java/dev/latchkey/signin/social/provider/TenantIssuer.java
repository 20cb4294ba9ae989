package dev.latchkey.signin.social.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Outbound;
import io.quarkus.oidc.common.runtime.config.OidcClientCommonConfig.Credentials.Secret.Method;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An organisation's OpenID Connect issuer. It says who someone claims to be; whether it may say so is not judged here. */
public final class TenantIssuer {
    private static final String GOOGLE = "https://accounts.google.com";
    private static final Pattern ERROR_CODE = Pattern.compile("[a-z_]{1,40}");

    private final GuardedLine line;
    private final ProviderSettings settings;
    private final JsonNode discovery;
    private final IdTokens idTokens;

    /** Reads the discovery document, so it may be slow and may throw {@code UNAVAILABLE}. */
    public TenantIssuer(GuardedLine line, String issuer, String clientId, @Nullable String secret) {
        this.line = line;
        settings = new ProviderSettings(
                ProviderName.OIDC,
                List.of(clientId),
                Optional.ofNullable(secret),
                Optional.empty(),
                List.of(),
                Map.of());
        discovery = line.document(withoutSlash(issuer) + "/.well-known/openid-configuration");
        String named = discovery.path("issuer").asText();
        if (named.contains(IdTokens.TENANT)) {
            throw line.unavailable("the issuer serves many tenants. Use the address that has your tenant's id");
        }
        if (!withoutSlash(named).equals(withoutSlash(issuer))) {
            throw line.unavailable("its discovery document names another issuer. Copy the value of issuer from it");
        }
        idTokens = new IdTokens(
                settings,
                line,
                discovery.path("jwks_uri").asText(),
                named.equals(GOOGLE) ? List.of(named, "accounts.google.com") : List.of(named));
    }

    public Url authorizationUrl(Visit visit) {
        String endpoint = discovery.path("authorization_endpoint").asText();
        line.checked(endpoint);
        return visit.openIdAuthorization(URI.create(endpoint).toASCIIString(), settings.clientId());
    }

    /** {@code from} is the {@code iss} that came back with the code, if one did (RFC 9207). */
    public Assertion redeem(String code, Visit visit, @Nullable String from) {
        if (from != null && !from.equals(discovery.path("issuer").asText())) {
            throw ProviderName.OIDC.refusal();
        }
        JsonNode tokens = exchange(code, visit);
        Claims claims = idTokens.verify(tokens.path("id_token").textValue(), visit.nonce());
        Claims fuller = claims.has("email") && claims.has("given_name")
                ? claims
                : userinfo(claims, tokens).orElse(claims);
        Identity identity = new Identity(
                        ProviderName.OIDC,
                        claims.subject(),
                        emailIn(claims, fuller),
                        Identity.EmailTrust.UNVERIFIED,
                        fuller.details(),
                        new ProviderTokens(null, null, null, null))
                .orNamed(claims.details());
        // Google is one issuer for everyone, and anyone can open an account there with a work address.
        boolean isShared = claims.json().path("iss").asText().endsWith("accounts.google.com");
        return new Assertion(
                identity.subject(),
                identity.email(),
                identity.details(),
                isShared ? claims.json().path("hd").asText("") : null);
    }

    /** Makes those calls of a sign-in that need no user. A made-up code shows whether our client is refused. */
    public void tryOut(Visit visit) {
        authorizationUrl(visit);
        if (idTokens.readKeys().isEmpty()) {
            throw line.unavailable("it publishes no keys");
        }
        try {
            exchange("latchkey-check", visit);
        } catch (ApiException e) {
            if (e.code() != ErrorCode.INVALID_CREDENTIALS) {
                throw e;
            }
        }
    }

    /** Entra may give no email, and says with a claim of its own when the one that it gives is anybody's word. */
    private static @Nullable String emailIn(Claims claims, Claims fuller) {
        if (claims.has(OpenIdIssuer.ENTRA_PROOF) && !claims.isTrue(OpenIdIssuer.ENTRA_PROOF)) {
            return null;
        }
        return Stream.of(
                        claims.text("email"),
                        fuller.text("email"),
                        claims.has("tid") ? claims.text("preferred_username") : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Quarkus's client would dial by itself, past the guard. */
    private JsonNode exchange(String code, Visit visit) {
        Map<String, String> form = new HashMap<>(visit.grantWithPkce(code));
        Map<String, String> headers = new HashMap<>(Map.of("Content-Type", "application/x-www-form-urlencoded"));
        form.put("grant_type", "authorization_code");
        Optional<String> secret = settings.secret();
        if (secret.isPresent() && OpenIdIssuer.secretMethodIn(discovery) == Method.BASIC) {
            String pair = URLEncoder.encode(settings.clientId(), UTF_8) + ":" + URLEncoder.encode(secret.get(), UTF_8);
            headers.put("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        } else {
            form.put("client_id", settings.clientId());
            secret.ifPresent(text -> form.put("client_secret", text));
        }
        Line.Answer answer = line.send(discovery.path("token_endpoint").asText(), headers, Outbound.form(form));
        String error = answer.json().path("error").asText();
        if (error.equals("invalid_grant")) {
            throw ProviderName.OIDC.refusal();
        }
        if (answer.status() != 200) {
            throw line.unavailable("the token endpoint gave "
                    + (ERROR_CODE.matcher(error).matches() ? error : "status " + answer.status())
                    + ". Check the client id and secret");
        }
        return answer.json();
    }

    /** Okta keeps most of the profile out of the ID token. Only the address is worth failing for. */
    private Optional<Claims> userinfo(Claims claims, JsonNode tokens) {
        String accessToken = tokens.path("access_token").asText();
        if (!discovery.hasNonNull("userinfo_endpoint") || !accessToken.matches("[!-~]+")) {
            return Optional.empty();
        }
        Line.Answer answer;
        try {
            answer = line.send(
                    discovery.path("userinfo_endpoint").asText(),
                    Map.of("Authorization", "Bearer " + accessToken),
                    null);
        } catch (ApiException unreachable) {
            if (emailIn(claims, claims) == null) {
                throw unreachable;
            }
            return Optional.empty();
        }
        if (answer.status() != 200 || !answer.json().isObject()) {
            return Optional.empty();
        }
        Claims userinfo = new Claims(answer.json());
        if (!userinfo.subject().equals(claims.subject())) {
            throw ProviderName.OIDC.refusal();
        }
        return Optional.of(userinfo);
    }

    private static String withoutSlash(String url) {
        return url.replaceFirst("/$", "");
    }

    /** {@code hostedDomain} is null unless the issuer serves everyone, and must then be one of the organisation's. */
    public record Assertion(
            String subject,
            @Nullable String email,
            Identity.Details details,
            @Nullable String hostedDomain) {}
}
