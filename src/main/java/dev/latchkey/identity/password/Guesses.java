package dev.latchkey.identity.password;

import dev.latchkey.identity.user.Account;
import java.time.Duration;
import java.util.UUID;

/** One count of wrong passwords: the account's own, or that of a device which is counted apart. */
public interface Guesses {

    int LIMIT = 5;
    Duration LOCKOUT = Duration.ofMinutes(15);

    boolean areUsedUp(Account account);

    /** Returns whether this one set the lock. */
    boolean countWrong(UUID userId);

    void lift(UUID userId);
}
