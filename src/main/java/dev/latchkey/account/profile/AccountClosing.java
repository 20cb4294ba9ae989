package dev.latchkey.account.profile;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.Confirmation;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.OwnDeletion;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.db.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Deactivating and deleting one's own account. Sessions and links end through the user's events. */
@ApplicationScoped
public class AccountClosing {
    private final Confirmation confirmation;
    private final Sessions sessions;
    private final Users users;
    private final SecurityLog log;
    private final Event<OwnDeletion> deleting;

    AccountClosing(
            Confirmation confirmation, Sessions sessions, Users users, SecurityLog log, Event<OwnDeletion> deleting) {
        this.confirmation = confirmation;
        this.sessions = sessions;
        this.users = users;
        this.log = log;
        this.deleting = deleting;
    }

    public void deactivate(Caller caller, @Nullable String password, @Nullable String reason) {
        close(caller, password, () -> {
            log.record(
                    caller.id(),
                    SecurityEvent.ACCOUNT_DEACTIVATED,
                    reason == null ? Map.of() : Map.of("reason", reason));
            return users.change(caller.id(), UserEvent.Kind.DEACTIVATED, user -> user.status = UserStatus.DEACTIVATED);
        });
    }

    public void delete(Caller caller, @Nullable String password) {
        close(caller, password, () -> {
            deleting.fire(new OwnDeletion(caller.id()));
            return users.delete(caller.id());
        });
    }

    private void close(Caller caller, @Nullable String password, Supplier<Account> closing) {
        confirmation.require(caller, "password", password);
        Transactions.call(() -> {
            sessions.lockIfLive(caller.session());
            return closing.get();
        });
    }
}
