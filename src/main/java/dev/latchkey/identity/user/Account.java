package dev.latchkey.identity.user;

import dev.latchkey.messaging.mail.Recipient;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.error.ErrorCode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user as they were at one moment, with their roles. */
public record Account(
        UUID id,
        String email,
        @Nullable String username,
        Profile profile,
        String appMetadataJson,
        UserStatus status,
        boolean isEmailVerified,
        boolean isPhoneVerified,
        boolean mfaEnabled,
        @Nullable String passwordHash,
        @Nullable Instant passwordChangedAt,
        boolean isPasswordLocked,
        /* Null unless an administrator's lock is in force. */
        @Nullable Instant lockedUntil,
        List<String> roles,
        List<String> permissions,
        boolean isPlatformAdmin,
        Instant createdAt,
        Instant updatedAt) {

    /** What {@link #read} needs from {@code auth.accounts a}. */
    public static final String COLUMNS = """
            a.id, a.email, a.username, a.full_name, a.first_name, a.last_name, a.avatar_url, a.phone, a.date_of_birth,
            a.gender, a.city, a.state, a.country, a.language, a.timezone, a.metadata, a.status, a.is_email_verified,
            a.is_phone_verified, a.mfa_enabled, a.password_hash, a.password_changed_at,
            a.password_locked_until > now() AS is_password_locked,
            CASE WHEN a.locked_until > now() THEN a.locked_until END AS locked_until,
            a.roles, a.permissions, a.is_platform_admin, a.created_at, a.updated_at, a.app_metadata
            """;

    public static Account read(Row row) {
        return new Account(
                row.uuid("id"),
                row.text("email"),
                row.textOrNull("username"),
                Profile.read(row),
                row.text("app_metadata"),
                row.constant("status", UserStatus.class),
                row.flag("is_email_verified"),
                row.flag("is_phone_verified"),
                row.flag("mfa_enabled"),
                row.textOrNull("password_hash"),
                row.instantOrNull("password_changed_at"),
                row.flag("is_password_locked"),
                row.instantOrNull("locked_until"),
                row.texts("roles"),
                row.texts("permissions"),
                row.flag("is_platform_admin"),
                row.instant("created_at"),
                row.instant("updated_at"));
    }

    /** Why this account may not have a session now. */
    public Optional<ErrorCode> refusal() {
        boolean isGone = status == UserStatus.BANNED || status == UserStatus.DELETED;
        return lockedUntil != null && !isGone ? Optional.of(ErrorCode.ACCOUNT_LOCKED) : status.refusal();
    }

    /** Banned, deleted or locked by an administrator: nothing that the user does can open the account. */
    public boolean isShutOut() {
        return status == UserStatus.BANNED || status == UserStatus.DELETED || lockedUntil != null;
    }

    public Recipient recipient() {
        return new Recipient(id, email, profile.language());
    }

    /** Keeps the hash and the person out of logs. */
    @Override
    public String toString() {
        return "Account " + id;
    }
}
