package dev.latchkey.account.credentials;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.Confirmation;
import dev.latchkey.access.device.Warnings;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.password.Lockout;
import dev.latchkey.identity.password.NewPasswords;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class PasswordChange {
    private final Confirmation confirmation;
    private final NewPasswords passwords;
    private final Sessions sessions;
    private final Users users;
    private final Lockout lockout;
    private final Warnings warnings;
    private final SecurityLog log;

    PasswordChange(
            Confirmation confirmation,
            NewPasswords passwords,
            Sessions sessions,
            Users users,
            Lockout lockout,
            Warnings warnings,
            SecurityLog log) {
        this.confirmation = confirmation;
        this.passwords = passwords;
        this.sessions = sessions;
        this.users = users;
        this.lockout = lockout;
        this.warnings = warnings;
        this.log = log;
    }

    /** Also sets a first password. */
    public void change(Caller caller, @Nullable String currentPassword, String newPassword) {
        confirmation.require(caller, "current_password", currentPassword);
        if (caller.account().passwordHash() != null && newPassword.equals(currentPassword)) {
            throw ApiException.invalid("new_password", "must differ from the current password");
        }
        store(
                caller,
                passwords.checkAndHash(
                        "new_password", newPassword, caller.account().email()));
    }

    @Transactional
    void store(Caller caller, String hash) {
        if (!Objects.equals(
                sessions.lockIfLive(caller.session()).passwordChangedAt(),
                caller.account().passwordChangedAt())) {
            throw new ApiException(ErrorCode.INVALID_CREDENTIALS);
        }
        Account account = users.change(caller.id(), UserEvent.Kind.PASSWORD_CHANGED, user -> user.changePassword(hash));
        lockout.lift(caller.id());
        sessions.disownOthers(caller.session());
        log.record(caller.id(), SecurityEvent.PASSWORD_CHANGED);
        warnings.passwordChanged(account);
    }
}
