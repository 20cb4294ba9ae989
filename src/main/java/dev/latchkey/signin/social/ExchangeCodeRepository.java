package dev.latchkey.signin.social;

import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one-time codes that a browser carries back to the app in place of tokens. */
@ApplicationScoped
class ExchangeCodeRepository {
    private static final Duration LIFETIME = Duration.ofSeconds(60);

    private final Sql sql;
    private final Randomness randomness;
    private final AccountRepository accounts;

    ExchangeCodeRepository(Sql sql, Randomness randomness, AccountRepository accounts) {
        this.sql = sql;
        this.randomness = randomness;
        this.accounts = accounts;
    }

    String issue(UUID userId, SigninMethod method, @Nullable String codeChallenge) {
        String code = randomness.token();
        sql.update(
                "INSERT INTO auth.oauth_codes (code_hash, user_id, method, code_challenge, expires_at) VALUES (?, ?, ?, ?, now() + ?::interval)",
                Digests.sha256(code),
                userId,
                method,
                codeChallenge,
                LIFETIME);
        return code;
    }

    /**
     * Returns the code's user, locked. A wrong verifier spends the code too, and so does a verifier for a code that had
     * no challenge: that code is from another flow (RFC 9700, section 4.8).
     */
    Optional<Holder> spend(String code, @Nullable String verifier) {
        byte[] hash = Digests.sha256(code);
        Optional<Holder> holder = sql.first(
                "SELECT user_id, method FROM auth.oauth_codes WHERE code_hash = ?",
                row -> new Holder(row.uuid("user_id"), row.constant("method", SigninMethod.class)),
                (Object) hash);
        holder.map(Holder::userId).ifPresent(accounts::lock);
        return holder.filter(found -> sql.exists("""
                WITH spent AS (DELETE FROM auth.oauth_codes WHERE code_hash = ? RETURNING *)
                SELECT FROM spent WHERE expires_at > now() AND code_challenge IS NOT DISTINCT FROM ?
                """, hash, verifier == null ? null : Visit.challengeOf(verifier)));
    }

    void revokeAll(UUID userId) {
        sql.update("DELETE FROM auth.oauth_codes WHERE user_id = ?", userId);
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind().shutsOut() || event.kind() == UserEvent.Kind.PASSWORD_CHANGED) {
            revokeAll(event.userId());
        }
    }

    record Holder(UUID userId, SigninMethod method) {}
}
