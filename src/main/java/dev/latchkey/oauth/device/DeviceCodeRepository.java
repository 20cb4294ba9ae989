package dev.latchkey.oauth.device;

import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class DeviceCodeRepository {
    static final Duration LIFETIME = Duration.ofMinutes(10);
    static final int POLL_SECONDS = 5;

    private static final String OPEN = " status = 'pending' AND expires_at > now()";

    private final Sql sql;

    DeviceCodeRepository(Sql sql) {
        this.sql = sql;
    }

    /** Returns whether the user code was free. */
    boolean insert(String deviceCode, UserCode userCode, UUID client, Access access) {
        return sql.update(
                        """
                INSERT INTO auth.oauth_device_codes (code_hash, user_code, client, scopes, resources, poll_seconds, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, now() + ?::interval) ON CONFLICT DO NOTHING
                """,
                        Digests.sha256(deviceCode),
                        userCode.letters(),
                        client,
                        access.scopes(),
                        access.resources(),
                        POLL_SECONDS,
                        LIFETIME)
                > 0;
    }

    public Optional<Waiting> findWaiting(UserCode code) {
        return sql.first(
                "SELECT id, client, scopes, resources FROM auth.oauth_device_codes WHERE user_code = ? AND" + OPEN,
                row -> new Waiting(row.uuid("id"), row.uuid("client"), Access.read(row)),
                code.letters());
    }

    /** Returns whether the code is open, and this user's to decide. */
    public boolean claim(UUID id, UUID userId) {
        return sql.update(
                        "UPDATE auth.oauth_device_codes SET user_id = ? WHERE id = ? AND coalesce(user_id = ?, true) AND"
                                + OPEN,
                        userId,
                        id,
                        userId)
                > 0;
    }

    /** After {@link #claim}, in its transaction. */
    public void approve(UUID id, UUID grantId) {
        sql.update("UPDATE auth.oauth_device_codes SET status = 'approved', grant_id = ? WHERE id = ?", grantId, id);
    }

    /** With no user, only a code that nobody has claimed is denied. */
    public void deny(UUID id, @Nullable UUID userId) {
        sql.update(
                "UPDATE auth.oauth_device_codes SET status = 'denied' WHERE id = ? AND (user_id IS NULL OR user_id = ?::uuid) AND"
                        + OPEN,
                id,
                userId);
    }

    /** A poll may come a second early, as timers and networks are uneven. One that is earlier lengthens the interval. */
    public Optional<Poll> poll(UUID client, String deviceCode) {
        return sql.first(
                """
                UPDATE auth.oauth_device_codes d
                SET polled_at = now(), poll_seconds = poll_seconds + CASE WHEN is_early THEN 5 ELSE 0 END
                FROM (SELECT id, polled_at > now() - (poll_seconds - 1) * interval '1 second' AS is_early
                      FROM auth.oauth_device_codes WHERE code_hash = ? AND client = ? FOR NO KEY UPDATE) before
                WHERE d.id = before.id
                RETURNING d.id, status, is_early, expires_at <= now() AS is_expired, user_id, grant_id
                """,
                row -> new Poll(
                        row.uuid("id"),
                        row.constant("status", Status.class),
                        row.flag("is_early"),
                        row.flag("is_expired"),
                        row.uuidOrNull("user_id"),
                        row.uuidOrNull("grant_id")),
                Digests.sha256(deviceCode),
                client);
    }

    /** Returns whether it was unspent. */
    public boolean spend(UUID id) {
        return sql.update(
                        "UPDATE auth.oauth_device_codes SET status = 'spent' WHERE id = ? AND status = 'approved'", id)
                > 0;
    }

    public record Waiting(UUID id, UUID client, Access access) {}

    public record Poll(
            UUID id,
            Status status,
            boolean isEarly,
            boolean isExpired,
            @Nullable UUID userId,
            @Nullable UUID grantId) {}

    public enum Status {
        PENDING,
        APPROVED,
        DENIED,
        SPENT
    }
}
