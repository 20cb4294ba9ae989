package dev.latchkey.access.device;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.Pager;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class DeviceTokenRepository {
    private static final String TRUSTED_COLUMNS =
            "id, name, ip_address, trusted_at, last_used_at, created_at, trusted_until";

    private final Sql sql;
    private final Pager pager;
    private final Duration trustLifetime;

    DeviceTokenRepository(Sql sql, Pager pager, DeviceConfig config) {
        this.sql = sql;
        this.pager = pager;
        this.trustLifetime = config.trustLifetime();
    }

    Optional<RecognisedDevice> find(UUID userId, String token) {
        return sql.first(
                """
                SELECT id, trusted_until > now() AND trusted_at > now() - ?::interval AS is_trusted
                FROM auth.device_tokens WHERE user_id = ? AND token_hash = ?
                """,
                row -> new RecognisedDevice(row.uuid("id"), token, row.flag("is_trusted")),
                trustLifetime,
                userId,
                Digests.sha256(token));
    }

    /** Makes room first. A client that never sends its tokens back pushes out only its own. */
    void add(UUID userId, String token, UUID sessionId, Device device, int kept) {
        sql.update("""
                WITH surplus AS (
                    DELETE FROM auth.device_tokens WHERE id = ANY (ARRAY(
                        SELECT id FROM auth.device_tokens WHERE user_id = ?
                        ORDER BY coalesce(trusted_until > now(), false) DESC, last_used_at > created_at DESC, last_used_at DESC
                        OFFSET ?)))
                INSERT INTO auth.device_tokens (user_id, token_hash, session_id, name, ip_address) VALUES (?, ?, ?, ?, ?::inet)
                """, userId, kept - 1, userId, Digests.sha256(token), sessionId, device.name(), device.ipAddress());
    }

    void touch(UUID id, UUID sessionId, Device device) {
        sql.update(
                "UPDATE auth.device_tokens SET session_id = ?, name = ?, ip_address = ?::inet, last_used_at = now() WHERE id = ?",
                sessionId,
                device.name(),
                device.ipAddress(),
                id);
    }

    void forgetAllBut(UUID userId, @Nullable UUID sparedSession) {
        sql.update(
                "DELETE FROM auth.device_tokens WHERE user_id = ? AND session_id IS DISTINCT FROM ?::uuid",
                userId,
                sparedSession);
    }

    boolean isLocked(UUID id) {
        return sql.exists("SELECT FROM auth.device_tokens WHERE id = ? AND password_locked_until > now()", id);
    }

    /** Returns whether this failure set the lock. */
    boolean countFailure(UUID id, int limit, Duration lockout) {
        return sql.first("""
                UPDATE auth.device_tokens
                SET failed_passwords = (failed_passwords + 1) % ?,
                    password_locked_until = CASE WHEN failed_passwords + 1 >= ? THEN now() + ?::interval END
                WHERE id = ? RETURNING password_locked_until IS NOT NULL AS locked
                """, row -> row.flag("locked"), limit, limit, lockout, id)
                .orElse(false);
    }

    /** Of one device, or with null of all. */
    void forgetFailures(UUID userId, @Nullable UUID id) {
        Where where = new Where()
                .and("user_id = ? AND (failed_passwords > 0 OR password_locked_until IS NOT NULL)", userId)
                .andIfGiven("id = ?", id);
        sql.update(
                "UPDATE auth.device_tokens SET failed_passwords = 0, password_locked_until = NULL " + where.clause(),
                where.arguments());
    }

    /** Returns its name. */
    String trust(UUID userId, UUID sessionId) {
        return sql.one(
                "UPDATE auth.device_tokens SET trusted_at = now(), trusted_until = now() + ?::interval WHERE user_id = ? AND session_id = ? RETURNING name",
                row -> row.text("name"),
                trustLifetime,
                userId,
                sessionId);
    }

    void distrustAll(UUID userId) {
        sql.update(
                "UPDATE auth.device_tokens SET trusted_at = NULL, trusted_until = NULL WHERE user_id = ? AND trusted_at IS NOT NULL",
                userId);
    }

    /** Returns its name, if it was this user's and trusted. */
    Optional<String> removeTrusted(UUID userId, UUID id) {
        Where where = trustedOf(userId).and("id = ?", id);
        return sql.first(
                "DELETE FROM auth.device_tokens " + where.clause() + "RETURNING name",
                row -> row.text("name"),
                where.arguments());
    }

    Page<TrustedDevice> trusted(UUID userId, PageRequest page) {
        return pager.page(TRUSTED_COLUMNS, "auth.device_tokens d", trustedOf(userId), page, this::readTrusted);
    }

    List<TrustedDevice> allTrusted(UUID userId) {
        Where where = trustedOf(userId);
        return sql.list(
                "SELECT " + TRUSTED_COLUMNS + " FROM auth.device_tokens " + where.clause() + "ORDER BY trusted_at DESC",
                this::readTrusted,
                where.arguments());
    }

    /** A shorter setting also shortens the trust that was given before it. */
    private Where trustedOf(UUID userId) {
        return new Where()
                .and(
                        "user_id = ? AND trusted_until > now() AND trusted_at > now() - ?::interval",
                        userId,
                        trustLifetime);
    }

    private TrustedDevice readTrusted(Row row) {
        Instant since = row.instant("trusted_at");
        return new TrustedDevice(
                row.uuid("id"),
                row.text("name"),
                row.textOrNull("ip_address"),
                since,
                row.instant("last_used_at"),
                Collections.min(List.of(row.instant("trusted_until"), since.plus(trustLifetime))));
    }
}
