package dev.latchkey.signin.mfa;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class MfaChallengeRepository {
    private static final String DEVICE_TOKEN = "device token";

    private final Sql sql;
    private final Vault vault;

    MfaChallengeRepository(Sql sql, Vault vault) {
        this.sql = sql;
        this.vault = vault;
    }

    void add(byte[] tokenHash, MfaChallenges.Waiting signin, Duration lifetime) {
        DeviceFields device = signin.device();
        sql.update(
                """
                INSERT INTO auth.mfa_challenges
                    (token_hash, user_id, method, reactivates, remember_me, device_id, device_type, device_name, sealed,
                     expires_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?::bytea, now() + ?::interval)
                """,
                tokenHash,
                signin.userId(),
                signin.method(),
                signin.reactivates(),
                device.rememberMe,
                device.deviceId,
                device.deviceType,
                device.deviceName,
                device.deviceToken == null ? null : vault.seal(DEVICE_TOKEN, device.deviceToken),
                lifetime);
    }

    Optional<MfaChallenges.Waiting> findOpen(byte[] tokenHash) {
        return sql.first(
                "SELECT *, sealed IS NOT NULL AS has_device_token FROM auth.mfa_challenges WHERE token_hash = ? AND expires_at > now()",
                this::read,
                (Object) tokenHash);
    }

    void remove(byte[] tokenHash) {
        sql.update("DELETE FROM auth.mfa_challenges WHERE token_hash = ?", (Object) tokenHash);
    }

    void removeAll(UUID userId) {
        sql.update("DELETE FROM auth.mfa_challenges WHERE user_id = ?", userId);
    }

    private MfaChallenges.Waiting read(Row row) {
        DeviceFields device = new DeviceFields();
        device.rememberMe = row.flag("remember_me");
        device.deviceId = row.textOrNull("device_id");
        device.deviceType = row.textOrNull("device_type");
        device.deviceName = row.textOrNull("device_name");
        device.deviceToken = row.flag("has_device_token") ? vault.openText(DEVICE_TOKEN, row.bytes("sealed")) : null;
        return new MfaChallenges.Waiting(
                row.uuid("user_id"), row.constant("method", SigninMethod.class), row.flag("reactivates"), device);
    }
}
