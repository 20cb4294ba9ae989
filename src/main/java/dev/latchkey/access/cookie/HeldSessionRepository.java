package dev.latchkey.access.cookie;

import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class HeldSessionRepository {

    private final Sql sql;

    HeldSessionRepository(Sql sql) {
        this.sql = sql;
    }

    /** The session whose newest token this is, or was until less than the grace ago. */
    Optional<UUID> heldBy(RefreshToken token, RefreshToken successor, Duration grace) {
        return sql.firstRepeatable(
                """
                SELECT id FROM auth.sessions
                WHERE family_hash = ?
                  AND (refresh_hash = ? OR refresh_hash = ? AND rotated_at > clock_timestamp() - ?::interval)
                """, row -> row.uuid("id"), token.familyHash(), token.hash(), successor.hash(), grace);
    }
}
