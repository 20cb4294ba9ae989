package dev.latchkey.oauth.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.latchkey.oauth.protocol.GrantType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a client was registered with, which may be less than it asked for (RFC 7591, section 3.2.1). */
@Schema(name = "ClientRegistration")
public record Registration(
        String clientId,
        long clientIdIssuedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String clientSecret,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "0: it does not expire.") @Nullable
        Long clientSecretExpiresAt,

        String clientName,
        String tokenEndpointAuthMethod,
        List<String> grantTypes,
        List<String> responseTypes,
        String scope,
        List<String> redirectUris,
        List<String> postLogoutRedirectUris,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String backchannelLogoutUri,

        @JsonInclude(JsonInclude.Include.NON_NULL) @JsonRawValue @Schema(type = SchemaType.OBJECT) @Nullable
        String jwks,

        String idTokenSignedResponseAlg) {

    static Registration of(ClientStore.WithSecret made, String method) {
        OAuthClient client = made.client();
        ClientSettings settings = client.settings();
        return new Registration(
                client.clientId(),
                client.createdAt().getEpochSecond(),
                made.secret(),
                made.secret() == null ? null : 0L,
                settings.name(),
                method,
                settings.grantTypeIds(),
                client.mayUse(GrantType.AUTHORIZATION_CODE) ? List.of("code") : List.of(),
                settings.allowed().scopeText(),
                settings.redirectUris(),
                settings.postLogoutRedirectUris(),
                settings.backchannelLogoutUri(),
                settings.jwks(),
                settings.idTokenAlgorithm().name());
    }
}
