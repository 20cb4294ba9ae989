package dev.latchkey.oauth.grant;

import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.UUID;

/**
 * A grant of the scope {@code account} has a session of its own: a copy of the one that the gate opened, with the same
 * time and methods of sign-in. No refresh token fits it, the cap does not count it, and it is deleted with its grant.
 */
@ApplicationScoped
class GrantSessionRepository {
    private final Sql sql;

    GrantSessionRepository(Sql sql) {
        this.sql = sql;
    }

    void open(UUID grantId, String clientName) {
        sql.update("""
                INSERT INTO auth.sessions (id, grant_id, user_id, family_hash, refresh_hash, lifetime, amr, device_type, device_name,
                                           ip_address, user_agent, city, state, country, created_at, expires_at, membership_id)
                SELECT g.id, g.id, g.user_id, uuid_send(g.id), '', g.expires_at - now(), g.amr, s.device_type, ?,
                       s.ip_address, s.user_agent, s.city, s.state, s.country, g.auth_time, g.expires_at, g.membership_id
                FROM auth.oauth_grants g JOIN auth.sessions s ON s.id = g.session_id WHERE g.id = ?
                """, clientName, grantId);
    }

    void extend(UUID grantId, Duration lifetime) {
        sql.update(
                "UPDATE auth.sessions SET last_used_at = now(), expires_at = now() + ?::interval WHERE grant_id = ?",
                lifetime,
                grantId);
    }
}
