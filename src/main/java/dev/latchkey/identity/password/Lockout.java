package dev.latchkey.identity.password;

import dev.latchkey.identity.user.Account;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** Five wrong passwords in a row lock password sign-in for 15 minutes. It ends no session. */
@ApplicationScoped
public class Lockout implements Guesses {

    private final PasswordRepository passwords;

    Lockout(PasswordRepository passwords) {
        this.passwords = passwords;
    }

    @Override
    public boolean areUsedUp(Account account) {
        return account.isPasswordLocked();
    }

    @Override
    public boolean countWrong(UUID userId) {
        return passwords.countFailure(userId, LIMIT, LOCKOUT);
    }

    @Override
    public void lift(UUID userId) {
        passwords.forgetFailures(userId);
    }
}
