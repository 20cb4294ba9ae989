package dev.latchkey.admin.users;

import dev.latchkey.access.caller.Authority;
import dev.latchkey.access.device.DeviceTokens;
import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.password.Lockout;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.FutureTime;
import dev.latchkey.signin.signup.VerificationMails;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shuts users out, lets them back in, and helps them in. */
@ApplicationScoped
@Transactional
public class UserActions {
    private final Authority authority;
    private final Users users;
    private final StatusChanges statuses;
    private final Sessions sessions;
    private final Lockout lockout;
    private final VerificationMails verification;
    private final PasswordMails passwordMails;
    private final SecurityLog log;
    private final AdminAudit audit;
    private final DeviceTokens devices;

    UserActions(
            Authority authority,
            Users users,
            StatusChanges statuses,
            Sessions sessions,
            Lockout lockout,
            VerificationMails verification,
            PasswordMails passwordMails,
            SecurityLog log,
            AdminAudit audit,
            DeviceTokens devices) {
        this.authority = authority;
        this.users = users;
        this.statuses = statuses;
        this.sessions = sessions;
        this.lockout = lockout;
        this.verification = verification;
        this.passwordMails = passwordMails;
        this.log = log;
        this.audit = audit;
        this.devices = devices;
    }

    public Account lock(UUID id, Instant until) {
        FutureTime.require("until", until);
        authority.lockLiveTarget(id);
        Account account = users.change(id, UserEvent.Kind.LOCKED, user -> user.lockedUntil = until);
        Map<String, String> details = Map.of("until", until.toString());
        log.record(id, SecurityEvent.ACCOUNT_LOCKED, details);
        audit.record("user.lock", id, details);
        return account;
    }

    /** Also lifts the lockout that wrong passwords cause. */
    Account unlock(UUID id) {
        authority.lockLiveTarget(id);
        lockout.lift(id);
        devices.liftLockouts(id);
        Account account = users.change(id, UserEvent.Kind.UPDATED, user -> user.lockedUntil = null);
        log.record(id, SecurityEvent.ACCOUNT_UNLOCKED);
        audit.record("user.unlock", id);
        return account;
    }

    /** The reason is free text, so it goes in the user's own log, which is erased with them. */
    Account ban(UUID id, @Nullable String reason) {
        Account account = statuses.move(
                authority.lockLiveTarget(id), UserStatus.BANNED, reason == null ? Map.of() : Map.of("reason", reason));
        audit.record("user.ban", id);
        return account;
    }

    Account unban(UUID id) {
        Account banned = authority.lockLiveTarget(id);
        if (banned.status() != UserStatus.BANNED) {
            throw new ApiException(ErrorCode.CONFLICT, "The account is not banned.");
        }
        Account account = statuses.move(banned, statuses.afterBan(banned), Map.of());
        audit.record("user.unban", id);
        return account;
    }

    void resendVerification(UUID id) {
        Account account = authority.lockOpenTarget(id);
        if (account.isEmailVerified() && account.status() != UserStatus.PENDING_VERIFICATION) {
            throw new ApiException(ErrorCode.CONFLICT, "The email address is already verified.");
        }
        verification.send(account);
        audit.record("user.resend_verification", id);
    }

    void offerPasswordReset(UUID id) {
        passwordMails.offerReset(authority.lockOpenTarget(id));
        log.record(id, SecurityEvent.PASSWORD_RESET_REQUESTED);
        audit.record("user.reset_password", id);
    }

    void signOutEverywhere(UUID id) {
        authority.lockTarget(id);
        sessions.signOutEverywhere(id, EndReason.REVOKED);
        audit.record("user.signout_all", id);
    }
}
