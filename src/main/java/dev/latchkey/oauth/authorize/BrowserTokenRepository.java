package dev.latchkey.oauth.authorize;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class BrowserTokenRepository {
    private final Sql sql;

    BrowserTokenRepository(Sql sql) {
        this.sql = sql;
    }

    void save(String token, UUID sessionId) {
        sql.update("INSERT INTO auth.oauth_browser_sessions VALUES (?, ?)", Digests.sha256(token), sessionId);
    }

    Optional<UUID> sessionOf(String token) {
        return sql.first(
                "SELECT session_id FROM auth.oauth_browser_sessions WHERE token_hash = ?",
                row -> row.uuid("session_id"),
                (Object) Digests.sha256(token));
    }
}
