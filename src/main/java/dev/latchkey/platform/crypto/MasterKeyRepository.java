package dev.latchkey.platform.crypto;

import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
class MasterKeyRepository {
    private final Sql sql;

    MasterKeyRepository(Sql sql) {
        this.sql = sql;
    }

    /** One statement, so that the former keys are those that fit the present one. */
    Optional<Stored> find() {
        return sql.firstRepeatable(
                """
                SELECT version, encode(sealed, 'hex') AS sealed, is_resealed, used_from <= now() AS is_in_use,
                       used_from <= now() - interval '3 seconds' AS is_used_by_all,
                       used_from <= now() - interval '1 minute' AS is_long_in_use,
                       ARRAY(SELECT encode(sealed, 'hex') FROM auth.former_master_keys ORDER BY version DESC) AS former
                FROM auth.master_key
                """,
                row -> new Stored((int) row.number("version"), row.text("sealed"), row.texts("former"), phaseOf(row)));
    }

    /** The newest key in hex. It asks nothing that an empty database, or release 1's, lacks. */
    Optional<String> findBeforeMigrations() {
        return sql.exists("SELECT WHERE to_regclass('auth.master_key') IS NOT NULL")
                ? sql.first("SELECT encode(sealed, 'hex') AS sealed FROM auth.master_key", row -> row.text("sealed"))
                : Optional.empty();
    }

    /** Makes changes to the key take turns, until their transactions end. */
    Stored lock() {
        sql.exists("SELECT FROM auth.master_key FOR UPDATE");
        return find().orElseThrow();
    }

    /** Of replicas that start together, the first one's key stays. */
    void offer(byte[] sealed) {
        sql.update("INSERT INTO auth.master_key (sealed) VALUES (?) ON CONFLICT DO NOTHING", (Object) sealed);
    }

    void rewrap(int version, byte[] sealed) {
        sql.update("UPDATE auth.master_key SET sealed = ? WHERE version = ?", sealed, version);
    }

    void announce(int version, byte[] sealed, Duration notice) {
        sql.update(
                "UPDATE auth.master_key SET version = ?, sealed = ?, used_from = clock_timestamp() + ?::interval, is_resealed = false",
                version,
                sealed,
                notice);
    }

    void keepFormer(int version, byte[] sealed) {
        sql.update(
                "INSERT INTO auth.former_master_keys VALUES (?, ?) ON CONFLICT (version) DO UPDATE SET sealed = excluded.sealed",
                version,
                sealed);
    }

    void markResealed(int version, boolean isResealed) {
        sql.update(
                "UPDATE auth.master_key SET is_resealed = ? WHERE version = ? AND is_resealed <> ?",
                isResealed,
                version,
                isResealed);
    }

    private static Phase phaseOf(Row row) {
        if (row.flag("is_resealed")) {
            return Phase.DONE;
        }
        if (row.flag("is_used_by_all")) {
            return row.flag("is_long_in_use") ? Phase.FINISHING : Phase.RESEALING;
        }
        return row.flag("is_in_use") ? Phase.SWITCHING : Phase.ANNOUNCED;
    }

    /** The keys are in hex; the former ones newest first. */
    record Stored(int version, String sealed, List<String> former, Phase phase) {}

    /** The life of a master key. */
    enum Phase {
        /** Replicas learn of it, and still use the one before. */
        ANNOUNCED,
        SWITCHING,
        RESEALING,
        /** No request that began under the key before it is still running. */
        FINISHING,
        DONE
    }
}
