package dev.latchkey.account.profile;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Consumer;

/** Changes that need no confirmation. */
@ApplicationScoped
@Transactional
public class ProfileChanges {
    private final Users users;
    private final Sessions sessions;

    ProfileChanges(Users users, Sessions sessions) {
        this.users = users;
        this.sessions = sessions;
    }

    public Account update(Caller caller, ProfileFields fields) {
        return change(caller, fields::applyTo);
    }

    public Account rename(Caller caller, String username) {
        return change(caller, user -> user.username = username);
    }

    private Account change(Caller caller, Consumer<User> change) {
        return users.change(sessions.lockIfLive(caller.session()).id(), UserEvent.Kind.UPDATED, change);
    }
}
