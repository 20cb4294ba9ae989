package dev.latchkey.oauth.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Client")
public record ClientView(
        UUID id,
        String clientId,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "Shown once, when it is made.") @Nullable
        String clientSecret,

        ClientSource source,
        String name,
        ClientType type,
        boolean enabled,
        boolean firstParty,
        List<String> grantTypes,
        List<String> scopes,
        List<String> redirectUris,
        List<String> postLogoutRedirectUris,
        List<String> resources,
        @Nullable String backchannelLogoutUri,

        @JsonRawValue @Schema(type = SchemaType.OBJECT) @Nullable
        String jwks,

        @Schema(enumeration = {"RS256", "ES256"}) String idTokenSignedResponseAlg,
        @Schema(enumeration = {"at+jwt", "JWT"}) String accessTokenType,
        boolean hasSecret,

        @Schema(description = "Until then, the secret from before the last rotation works too.") @Nullable
        Instant previousSecretExpiresAt,

        Instant createdAt,
        Instant updatedAt) {

    public static ClientView of(OAuthClient client) {
        return of(new ClientStore.WithSecret(client, null));
    }

    public static ClientView of(ClientStore.WithSecret made) {
        OAuthClient client = made.client();
        ClientSettings settings = client.settings();
        return new ClientView(
                client.id(),
                client.clientId(),
                made.secret(),
                client.source(),
                settings.name(),
                settings.type(),
                settings.isEnabled(),
                settings.isFirstParty(),
                settings.grantTypeIds(),
                settings.allowed().scopes(),
                settings.redirectUris(),
                settings.postLogoutRedirectUris(),
                settings.allowed().resources(),
                settings.backchannelLogoutUri(),
                settings.jwks(),
                settings.idTokenAlgorithm().name(),
                settings.accessTokenType(),
                !client.secrets().hashes().isEmpty(),
                client.secrets().previousExpiresAt(),
                client.createdAt(),
                client.updatedAt());
    }
}
