package dev.latchkey.oauth.token;

import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.session.SigninResults;
import dev.latchkey.access.token.AccessTokenSigner;
import dev.latchkey.access.token.SignedTokens;
import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Scopes;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** Clients' access tokens (RFC 9068). Of all that we sign, only they have the claim {@code client_id}. */
@ApplicationScoped
class ClientTokens {
    private final SignedTokens tokens;
    private final ScopeClaims scopeClaims;
    private final SessionRepository sessions;
    private final SigninResults ownTokens;
    private final TokenConfig config;

    ClientTokens(
            SignedTokens tokens,
            ScopeClaims scopeClaims,
            SessionRepository sessions,
            SigninResults ownTokens,
            TokenConfig config) {
        this.tokens = tokens;
        this.scopeClaims = scopeClaims;
        this.sessions = sessions;
        this.ownTokens = ownTokens;
        this.config = config;
    }

    Made forClient(OAuthClient client, Access access) {
        return sign(client, access, addressed(Jwt.subject(client.clientId()), client, access), config.lifetime());
    }

    Made forUser(OAuthClient client, OAuthGrant grant, Access access) {
        if (access.has(Scopes.ACCOUNT)) {
            return asTheUsersOwn(client, grant, access);
        }
        JwtClaimsBuilder claims = Jwt.claims(scopeClaims.forAccessToken(grant, access.scopes()))
                .subject(grant.account().id().toString())
                .claim("grant_id", grant.id().toString())
                .claim("auth_time", grant.authTime().getEpochSecond())
                .claim("amr", grant.amr());
        return sign(client, access, addressed(claims, client, access), config.lifetime());
    }

    /** Nothing for a token that has expired, or whose key is no longer published. */
    Optional<ClientToken> verify(String text) {
        return tokens.read(text)
                .filter(token -> token.has("client_id"))
                .map(ClientToken::of)
                .filter(token -> token.expiresAt().isAfter(Instant.now()));
    }

    /** The token that the grant's own session would get from a sign-in, with the client's claims added. */
    private Made asTheUsersOwn(OAuthClient client, OAuthGrant grant, Access access) {
        LiveSession own = sessions.findLive(grant.id()).orElseThrow(() -> new OAuthException(OAuthError.INVALID_GRANT));
        JwtClaimsBuilder claims = AccessTokenSigner.claimsOf(ownTokens.accessToken(own.account(), own.session()))
                .claim("grant_id", grant.id().toString());
        return sign(client, access, claims, ownTokens.tokenLifetime(own.session()));
    }

    private Made sign(OAuthClient client, Access access, JwtClaimsBuilder claims, Duration lifetime) {
        Instant now = Instant.now();
        claims.claim("client_id", client.clientId())
                .claim("scope", access.scopeText())
                .issuedAt(now)
                .expiresAt(now.plus(lifetime));
        return new Made(
                tokens.sign(claims, SigningAlgorithm.ES256, client.settings().accessTokenType()), lifetime);
    }

    private static JwtClaimsBuilder addressed(JwtClaimsBuilder claims, OAuthClient client, Access access) {
        List<String> audience = access.resources().isEmpty() ? List.of(client.clientId()) : access.resources();
        return audience.size() == 1 ? claims.audience(audience.get(0)) : claims.audience(new LinkedHashSet<>(audience));
    }

    record Made(String text, Duration lifetime) {}
}
