package dev.latchkey.oauth.client;

import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.Scopes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that can be chosen about a client. */
public record ClientSettings(
        String name,
        ClientType type,
        boolean isEnabled,
        boolean isFirstParty,
        List<GrantType> grantTypes,
        Access allowed,
        List<String> redirectUris,
        List<String> postLogoutRedirectUris,
        @Nullable String backchannelLogoutUri,
        @Nullable String jwks,
        SigningAlgorithm idTokenAlgorithm,
        String accessTokenType) {

    /** A new client's, until its fields say otherwise. */
    public static final ClientSettings DEFAULTS = new ClientSettings(
            "",
            ClientType.CONFIDENTIAL,
            true,
            false,
            List.of(GrantType.AUTHORIZATION_CODE, GrantType.REFRESH_TOKEN),
            new Access(Scopes.STANDARD, List.of()),
            List.of(),
            List.of(),
            null,
            null,
            SigningAlgorithm.RS256,
            "at+jwt");

    public boolean needsSecret() {
        return type == ClientType.CONFIDENTIAL && jwks == null;
    }

    public List<String> grantTypeIds() {
        return grantTypes.stream().map(GrantType::id).toList();
    }
}
