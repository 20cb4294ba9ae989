package dev.latchkey.access.throttle;

import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

@ApplicationScoped
class CounterRepository {
    private final Sql sql;

    CounterRepository(Sql sql) {
        this.sql = sql;
    }

    /** Counts one hit. A window starts with its first. */
    Count hit(byte[] key, Duration window) {
        return sql.one(
                """
                INSERT INTO auth.throttle_counters AS c (key, hits, resets_at) VALUES (?, 1, now() + ?::interval)
                ON CONFLICT (key) DO UPDATE
                SET hits = CASE WHEN c.resets_at > now() THEN c.hits + 1 ELSE 1 END,
                    resets_at = CASE WHEN c.resets_at > now() THEN c.resets_at ELSE excluded.resets_at END
                RETURNING hits, resets_at, now()
                """,
                row -> new Count(row.number("hits"), Duration.between(row.instant("now"), row.instant("resets_at"))),
                key,
                window);
    }

    void forgive(byte[] key) {
        sql.update("UPDATE auth.throttle_counters SET hits = hits - 1 WHERE key = ? AND hits > 0", (Object) key);
    }

    record Count(long hits, Duration left) {}
}
