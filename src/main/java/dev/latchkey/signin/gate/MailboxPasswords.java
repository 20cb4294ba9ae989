package dev.latchkey.signin.gate;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.password.Lockout;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** Gives an account the password of someone who has proved its mailbox, and shuts out whoever had it before. */
@ApplicationScoped
public class MailboxPasswords {
    private final Users users;
    private final Lockout lockout;
    private final Sessions sessions;
    private final SecurityLog log;
    private final SingleSignOn sso;

    MailboxPasswords(Users users, Lockout lockout, Sessions sessions, SecurityLog log, SingleSignOn sso) {
        this.users = users;
        this.lockout = lockout;
        this.sessions = sessions;
        this.log = log;
        this.sso = sso;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Account set(UUID userId, String hash, SecurityEvent event) {
        sso.requireOpenTo(users.claimMailbox(userId));
        Account account = users.change(userId, UserEvent.Kind.PASSWORD_CHANGED, user -> user.changePassword(hash));
        lockout.lift(userId);
        sessions.endAll(userId, EndReason.CREDENTIALS_CHANGED);
        log.record(userId, event);
        return account;
    }
}
