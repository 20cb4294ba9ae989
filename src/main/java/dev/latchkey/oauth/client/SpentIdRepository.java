package dev.latchkey.oauth.client;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;

/** The ids of JWTs that must not work again, kept until they would have expired anyway. */
@ApplicationScoped
public class SpentIdRepository {
    private final Sql sql;

    SpentIdRepository(Sql sql) {
        this.sql = sql;
    }

    /** Returns whether it was unspent. */
    public boolean spend(String id, Instant keptUntil) {
        return sql.update(
                        "INSERT INTO auth.oauth_spent_ids VALUES (?, ?) ON CONFLICT DO NOTHING",
                        Digests.sha256(id),
                        keptUntil)
                > 0;
    }

    public boolean isSpent(String id) {
        return sql.exists("SELECT FROM auth.oauth_spent_ids WHERE id_hash = ?", (Object) Digests.sha256(id));
    }
}
