package dev.latchkey.signin.social.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.signin.social.provider.ProviderSettings.Address;
import io.quarkus.oidc.common.runtime.config.OidcClientCommonConfig.Credentials.Secret.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any OpenID Connect issuer. Its endpoints are discovered at the first sign-in, and again until that has worked. */
final class OpenIdIssuer implements IdentityProvider {
    /** Entra's claim that the tenant owns the email's domain. Without it, the tenant's admin may have typed any address. */
    static final String ENTRA_PROOF = "xms_edov";

    private volatile @Nullable Discovered discovered;
    private final ProviderSettings settings;
    private final Line line;
    private final TokenEndpoint endpoint;

    OpenIdIssuer(ProviderSettings settings, Line line, TokenEndpoint endpoint) {
        this.settings = settings;
        this.line = line;
        this.endpoint = endpoint;
    }

    @Override
    public Url authorizationUrl(Visit visit) {
        return visit.openIdAuthorization(issuer().authorizeUrl(), settings.clientId());
    }

    @Override
    public Identity redeem(String code, Visit visit) {
        Discovered issuer = issuer();
        return identity(
                endpoint.exchange(issuer.tokenUrl(), visit.grantWithPkce(code), issuer.secretMethod()), visit.nonce());
    }

    @Override
    public Identity verify(ProviderTokens tokens, @Nullable String nonce) {
        tokens.requireIdToken();
        return identity(tokens, nonce);
    }

    @Override
    public void tryOut(Visit visit) {
        issuer().idTokens().readKeys();
        TokenEndpoint.tryMadeUpCode(this, visit);
    }

    private Identity identity(ProviderTokens tokens, @Nullable String nonce) {
        Discovered issuer = issuer();
        Claims claims = issuer.idTokens().verify(tokens.idToken(), nonce);
        List<String> tenants = settings.tenants();
        String tenant = claims.json().path("tid").asText();
        if (!tenants.isEmpty() && !tenants.contains("*") && !tenants.contains(tenant)) {
            throw ProviderName.OIDC.refusal();
        }
        if (issuer.hasManyTenants()) {
            // A subject names someone only within their tenant.
            return new Identity(
                    ProviderName.OIDC,
                    tenant + "/" + claims.subject(),
                    claims.text("email"),
                    trust(claims, ENTRA_PROOF),
                    claims.details(),
                    tokens);
        }
        if (claims.has("email") && claims.has(ENTRA_PROOF)) {
            return claims.identity(ProviderName.OIDC, trust(claims, ENTRA_PROOF), tokens);
        }
        Claims fuller = userinfo(issuer, claims, tokens).orElse(claims);
        return fuller.identity(ProviderName.OIDC, trust(fuller, "email_verified"), tokens)
                .orNamed(claims.details());
    }

    /**
     * By the standard, an issuer that also gives an access token may keep any of the profile out of the ID token. An
     * address and its proof are never taken from two places.
     */
    private Optional<Claims> userinfo(Discovered issuer, Claims claims, ProviderTokens tokens) {
        boolean isWhole = claims.has("email") && claims.has("email_verified");
        if (isWhole || tokens.accessToken() == null || issuer.userinfoUrl().isEmpty()) {
            return Optional.empty();
        }
        Line.Answer answer = line.get(issuer.userinfoUrl(), "Bearer " + tokens.requireAccessToken());
        // An app's access token may be meant for its own API. The ID token still says who this is.
        if (claims.has("email") && (answer.status() == 401 || answer.status() == 403)) {
            return Optional.empty();
        }
        Claims userinfo = new Claims(line.require(answer, 401, 403));
        if (!userinfo.subject().equals(claims.subject())) {
            throw ProviderName.OIDC.refusal();
        }
        return Optional.of(userinfo).filter(found -> found.has("email"));
    }

    private static Identity.EmailTrust trust(Claims claims, String proof) {
        return claims.isTrue(proof) ? Identity.EmailTrust.VOUCHED : Identity.EmailTrust.UNVERIFIED;
    }

    private Discovered issuer() {
        Discovered known = discovered;
        if (known == null) {
            known = discover(settings.url(Address.ISSUER, ""));
            discovered = known;
        }
        return known;
    }

    private Discovered discover(String configured) {
        JsonNode document = line.document(configured + "/.well-known/openid-configuration");
        String issuer = document.path("issuer").asText();
        boolean hasManyTenants = issuer.contains(IdTokens.TENANT);
        if (Stream.of("common", "organizations")
                .map(alias -> issuer.replace(IdTokens.TENANT, alias))
                .noneMatch(name -> name.equals(configured) || name.equals(configured + "/"))) {
            throw line.unavailable("OIDC_ISSUER calls itself " + issuer + ". Set it to that");
        }
        if (hasManyTenants && settings.tenants().isEmpty()) {
            throw line.unavailable("OIDC_ISSUER serves many tenants. List those that may sign in in OIDC_TENANTS");
        }
        return new Discovered(
                address(document, "authorization_endpoint", Address.AUTHORIZE_URL),
                address(document, "token_endpoint", Address.TOKEN_URL),
                settings.url(Address.API_URL, document.path("userinfo_endpoint").asText("")),
                secretMethodIn(document),
                new IdTokens(settings, line, address(document, "jwks_uri", Address.JWKS_URL), List.of(issuer)),
                hasManyTenants);
    }

    static Method secretMethodIn(JsonNode discovery) {
        List<String> methods = discovery
                .path("token_endpoint_auth_methods_supported")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        return methods.isEmpty() || methods.contains("client_secret_basic") ? Method.BASIC : Method.POST;
    }

    private String address(JsonNode document, String field, Address override) {
        String url = settings.url(override, document.path(field).asText());
        if (!url.matches("https?://[!-~]+")) {
            throw line.unavailable("its discovery document has no " + field);
        }
        return url;
    }

    private record Discovered(
            String authorizeUrl,
            String tokenUrl,
            String userinfoUrl,
            Method secretMethod,
            IdTokens idTokens,
            boolean hasManyTenants) {}
}
