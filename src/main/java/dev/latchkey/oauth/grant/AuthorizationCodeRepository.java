package dev.latchkey.oauth.grant;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Codes are kept as their SHA-256. */
@ApplicationScoped
public class AuthorizationCodeRepository {
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    private final Sql sql;

    AuthorizationCodeRepository(Sql sql) {
        this.sql = sql;
    }

    public void save(String code, AuthorizationCode issued) {
        sql.update(
                """
                INSERT INTO auth.oauth_authorization_codes (code_hash, grant_id, redirect_uri, code_challenge, nonce, expires_at)
                VALUES (?, ?, ?, ?, ?, now() + ?::interval)
                """,
                Digests.sha256(code),
                issued.grantId(),
                issued.redirectUri(),
                issued.challenge(),
                issued.nonce(),
                LIFETIME);
    }

    /** A code that is spent is found too, and one that expired unspent is not. */
    public Optional<AuthorizationCode> find(UUID client, String code) {
        return sql.first(
                """
                SELECT grant_id, user_id, redirect_uri, code_challenge, nonce
                FROM auth.oauth_authorization_codes c JOIN auth.oauth_grants g ON g.id = c.grant_id
                WHERE code_hash = ? AND client = ? AND (spent_at IS NOT NULL OR c.expires_at > now())
                """,
                row -> new AuthorizationCode(
                        row.uuid("grant_id"),
                        row.uuid("user_id"),
                        row.text("redirect_uri"),
                        row.textOrNull("code_challenge"),
                        row.textOrNull("nonce")),
                Digests.sha256(code),
                client);
    }

    /** Returns whether it was unspent. */
    public boolean spend(UUID grantId) {
        return sql.update(
                        "UPDATE auth.oauth_authorization_codes SET spent_at = now() WHERE grant_id = ? AND spent_at IS NULL",
                        grantId)
                > 0;
    }

    public boolean isSpent(UUID grantId) {
        return sql.exists(
                "SELECT FROM auth.oauth_authorization_codes WHERE grant_id = ? AND spent_at IS NOT NULL", grantId);
    }
}
