package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.SpentIdRepository;
import dev.latchkey.oauth.grant.GrantTokens;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** RFC 7662. A client learns only of its own tokens, and of those that are meant for one of its resources. */
@ApplicationScoped
class TokenIntrospection {
    private final ClientTokens accessTokens;
    private final GrantTokens refreshTokens;
    private final Grants grants;
    private final ClientDirectory clients;
    private final SpentIdRepository spent;
    private final ScopeClaims claims;
    private final SiteConfig site;

    TokenIntrospection(
            ClientTokens accessTokens,
            GrantTokens refreshTokens,
            Grants grants,
            ClientDirectory clients,
            SpentIdRepository spent,
            ScopeClaims claims,
            SiteConfig site) {
        this.accessTokens = accessTokens;
        this.refreshTokens = refreshTokens;
        this.grants = grants;
        this.clients = clients;
        this.spent = spent;
        this.claims = claims;
        this.site = site;
    }

    TokenStatus statusOf(OAuthClient caller, String text) {
        if (caller.isPublic()) {
            throw new OAuthException(OAuthError.INVALID_CLIENT, "Only a confidential client may introspect.");
        }
        return accessTokens
                .verify(text)
                .filter(token -> concerns(caller, token))
                .flatMap(this::ofAccessToken)
                .or(() -> refreshTokens
                        .read(caller, text)
                        .filter(refreshTokens::isNewest)
                        .map(token -> ofRefreshToken(caller, token.grant())))
                .orElseGet(TokenStatus::inactive);
    }

    /** Anyone may register a client, so one that did speaks for no resource. */
    private static boolean concerns(OAuthClient caller, ClientToken token) {
        return token.clientId().equals(caller.clientId())
                || (!caller.source().isSelfMade() && token.audience().stream().anyMatch(caller.allowed()::hasResource));
    }

    private Optional<TokenStatus> ofAccessToken(ClientToken token) {
        UUID grantId = token.grantId();
        Optional<Map<String, Object>> ofUser = grantId == null
                ? clients.find(token.clientId())
                        .filter(client -> !spent.isSpent(token.id()))
                        .map(client -> Map.of())
                : grants.find(grantId).map(grant -> claims.forAccessToken(grant, token.scopes()));
        return ofUser.map(more -> new TokenStatus(
                true,
                site.publicUrl(),
                token.subject(),
                token.audience().size() == 1 ? token.audience().get(0) : token.audience(),
                token.clientId(),
                String.join(" ", token.scopes()),
                "Bearer",
                token.issuedAt().getEpochSecond(),
                token.expiresAt().getEpochSecond(),
                token.id(),
                more));
    }

    /** It has no audience and no type, so that an API cannot take it for an access token. */
    private TokenStatus ofRefreshToken(OAuthClient client, OAuthGrant grant) {
        return new TokenStatus(
                true,
                site.publicUrl(),
                grant.account().id().toString(),
                null,
                client.clientId(),
                grant.access().scopeText(),
                null,
                null,
                grant.expiresAt().getEpochSecond(),
                null,
                Map.of());
    }
}
