package dev.latchkey.oauth.discovery;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.latchkey.oauth.authorize.Demands;
import dev.latchkey.oauth.client.ClientAssertions;
import dev.latchkey.oauth.client.ClientAuthentication;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.token.IdTokens;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** OpenID Connect Discovery and RFC 8414. It lists only what works. */
public record ProviderMetadata(
        String issuer,
        String authorizationEndpoint,
        String tokenEndpoint,
        String userinfoEndpoint,
        String jwksUri,
        String introspectionEndpoint,
        String revocationEndpoint,
        String endSessionEndpoint,
        String deviceAuthorizationEndpoint,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String registrationEndpoint,
        List<String> scopesSupported,
        List<String> claimsSupported,
        List<String> grantTypesSupported,
        List<String> responseTypesSupported,
        List<String> responseModesSupported,
        List<String> subjectTypesSupported,
        List<String> promptValuesSupported,
        List<String> codeChallengeMethodsSupported,
        List<String> idTokenSigningAlgValuesSupported,
        List<String> tokenEndpointAuthMethodsSupported,
        List<String> tokenEndpointAuthSigningAlgValuesSupported,
        List<String> revocationEndpointAuthMethodsSupported,
        List<String> revocationEndpointAuthSigningAlgValuesSupported,
        List<String> introspectionEndpointAuthMethodsSupported,
        List<String> introspectionEndpointAuthSigningAlgValuesSupported,
        boolean authorizationResponseIssParameterSupported,
        boolean backchannelLogoutSupported,
        boolean backchannelLogoutSessionSupported,
        boolean clientIdMetadataDocumentSupported,
        boolean claimsParameterSupported,
        boolean requestParameterSupported,
        boolean requestUriParameterSupported) {

    static ProviderMetadata of(String issuer, OAuthConfig config, List<String> scopeClaims) {
        String base = issuer + "/oauth/";
        return new ProviderMetadata(
                issuer,
                base + "authorize",
                base + "token",
                base + "userinfo",
                base + "jwks",
                base + "introspect",
                base + "revoke",
                base + "logout",
                base + "device_authorization",
                config.allowsDynamicClients() ? base + "register" : null,
                config.dynamicAccess().scopes(),
                Stream.concat(IdTokens.OWN_CLAIMS.stream(), scopeClaims.stream())
                        .toList(),
                GrantType.ids(),
                List.of("code"),
                List.of("query", "form_post"),
                List.of("public"),
                Demands.PROMPTS,
                List.of("S256"),
                List.of("RS256", "ES256"),
                ClientAuthentication.METHODS,
                ClientAssertions.ALGORITHMS,
                ClientAuthentication.METHODS,
                ClientAssertions.ALGORITHMS,
                ClientAuthentication.METHODS.stream()
                        .filter(method -> !method.equals("none"))
                        .toList(),
                ClientAssertions.ALGORITHMS,
                /* authorizationResponseIssParameterSupported= */ true,
                /* backchannelLogoutSupported= */ true,
                /* backchannelLogoutSessionSupported= */ true,
                config.allowsDynamicClients(),
                /* claimsParameterSupported= */ false,
                /* requestParameterSupported= */ false,
                /* requestUriParameterSupported= */ false);
    }
}
