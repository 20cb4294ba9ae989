package dev.latchkey.oauth.token;

import dev.latchkey.access.token.SignedTokens;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.crypto.Digests;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** ID tokens (OpenID Connect Core, section 2). Of all that we sign, only they have the claim {@code azp}. */
@ApplicationScoped
public class IdTokens {
    public static final List<String> OWN_CLAIMS =
            List.of("iss", "sub", "aud", "azp", "iat", "exp", "auth_time", "amr", "sid", "nonce", "at_hash");

    private static final int HALF_A_HASH = 16;

    private final SignedTokens tokens;
    private final ScopeClaims scopeClaims;
    private final TokenConfig config;

    IdTokens(SignedTokens tokens, ScopeClaims scopeClaims, TokenConfig config) {
        this.tokens = tokens;
        this.scopeClaims = scopeClaims;
        this.config = config;
    }

    /** An {@code id_token_hint}: one of ours, whether or not it has expired. */
    public Optional<Hint> hint(String text) {
        return tokens.readOld(text)
                .filter(token -> token.has("azp"))
                .map(token -> new Hint(
                        token.text("azp"), UUID.fromString(token.text("sub")), UUID.fromString(token.text("sid"))));
    }

    String sign(OAuthClient client, OAuthGrant grant, Access access, @Nullable String nonce, String accessToken) {
        Instant now = Instant.now();
        byte[] hash = Arrays.copyOf(Digests.sha256(accessToken), HALF_A_HASH);
        JwtClaimsBuilder claims = Jwt.claims(scopeClaims.of(grant, access.scopes()))
                .subject(grant.account().id().toString())
                .audience(client.clientId())
                .claim("azp", client.clientId())
                .claim("sid", grant.sid().toString())
                .claim("auth_time", grant.authTime().getEpochSecond())
                .claim("amr", grant.amr())
                .claim("at_hash", Base64.getUrlEncoder().withoutPadding().encodeToString(hash))
                .issuedAt(now)
                .expiresAt(now.plus(config.lifetime()));
        return tokens.sign(
                nonce == null ? claims : claims.claim("nonce", nonce),
                client.settings().idTokenAlgorithm(),
                "JWT");
    }

    public record Hint(String clientId, UUID userId, UUID sid) {}
}
