package dev.latchkey.oauth.grant;

import dev.latchkey.access.session.Session;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Opens a grant when a user approves, and puts it to work when the client redeems its code. */
@ApplicationScoped
public class Grants {
    /** Longer than any code lasts. */
    private static final Duration TO_REDEEM = Duration.ofMinutes(15);

    private final GrantRepository grants;
    private final GrantSessionRepository ownSessions;
    private final LoginRepository logins;
    private final GrantTokens refreshTokens;
    private final AccountRepository accounts;
    private final SecurityLog log;
    private final OAuthConfig config;
    private final TokenConfig tokens;

    Grants(
            GrantRepository grants,
            GrantSessionRepository ownSessions,
            LoginRepository logins,
            GrantTokens refreshTokens,
            AccountRepository accounts,
            SecurityLog log,
            OAuthConfig config,
            TokenConfig tokens) {
        this.grants = grants;
        this.ownSessions = ownSessions;
        this.logins = logins;
        this.refreshTokens = refreshTokens;
        this.accounts = accounts;
        this.log = log;
        this.config = config;
        this.tokens = tokens;
    }

    /** The caller holds the user's lock, and has found the session live under it. */
    @Transactional(Transactional.TxType.MANDATORY)
    public UUID open(OAuthClient client, Session session, Access access, @Nullable UUID membershipId) {
        return grants.insert(client.id(), session, access, membershipId, TO_REDEEM);
    }

    /** Nothing if the grant has ended, or if {@code spendCode} finds that the code is spent. */
    @Transactional
    public Optional<Held> redeem(OAuthClient client, UUID userId, UUID grantId, BooleanSupplier spendCode) {
        accounts.lock(userId);
        Optional<OAuthGrant> found = find(grantId);
        if (found.isEmpty() || !spendCode.getAsBoolean()) {
            return Optional.empty();
        }
        RefreshToken token = client.mayUse(GrantType.REFRESH_TOKEN) ? refreshTokens.first() : null;
        grants.activate(grantId, token, token == null ? tokens.lifetime() : config.refreshLifetime());
        if (found.get().access().has(Scopes.ACCOUNT)) {
            ownSessions.open(grantId, client.name());
        }
        if (logins.add(grantId)) {
            log.record(userId, SecurityEvent.APP_SIGNIN, Map.of("client_id", client.clientId()));
        }
        return Optional.of(new Held(found.get(), token));
    }

    /** One statement. The database is asked every time, so a sign-out or ban holds at once. */
    public Optional<OAuthGrant> find(UUID id) {
        return grants.findLive(id).filter(grant -> grant.account().refusal().isEmpty());
    }

    /** The browser has a new session of the same user, and its clients stay signed in under that. */
    @Transactional
    public void handOver(UUID oldSessionId, UUID newSessionId) {
        grants.move(oldSessionId, newSessionId);
        logins.move(oldSessionId, newSessionId);
    }

    /** A grant with the refresh token that its client is about to get, if it gets one. */
    public record Held(OAuthGrant grant, @Nullable RefreshToken refreshToken) {}
}
