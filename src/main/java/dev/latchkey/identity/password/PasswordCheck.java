package dev.latchkey.identity.password;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a password in two steps. {@link #compare} is slow and holds no connection. {@link #settle} then judges it under
 * the user's lock, so that parallel guesses get five answers in all, and a password changed meanwhile does not count.
 */
@ApplicationScoped
public class PasswordCheck {
    private final PasswordHasher hasher;
    private final Lockout lockout;
    private final AccountRepository accounts;
    private final PasswordRepository passwords;
    private final SecurityLog log;

    PasswordCheck(
            PasswordHasher hasher,
            Lockout lockout,
            AccountRepository accounts,
            PasswordRepository passwords,
            SecurityLog log) {
        this.hasher = hasher;
        this.lockout = lockout;
        this.accounts = accounts;
        this.passwords = passwords;
        this.log = log;
    }

    /** Takes the time of a comparison, for a user who does not exist. */
    public void compareWithNobody(String password) {
        hasher.matches(password, null);
    }

    public Comparison compare(Account account, String password) {
        return compare(account, password, lockout);
    }

    public Comparison compare(Account account, String password, Guesses guesses) {
        boolean wasLocked = guesses.areUsedUp(account);
        String hash = account.passwordHash();
        boolean matches = !wasLocked && hasher.matches(password, hash);
        boolean isOutdated = matches && hash != null && hasher.shouldReplace(hash, password);
        return new Comparison(account, guesses, wasLocked, matches, isOutdated ? hasher.hash(password) : null);
    }

    /** Returns why the password is refused, if it is. The caller's transaction must commit either way. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<ErrorCode> settle(Comparison comparison) {
        Account before = comparison.account();
        Account now = accounts.lock(before.id());
        Guesses guesses = comparison.guesses();
        if (comparison.wasLocked() || guesses.areUsedUp(now)) {
            return Optional.of(ErrorCode.ACCOUNT_LOCKED);
        }
        if (!comparison.matches() || !Objects.equals(before.passwordChangedAt(), now.passwordChangedAt())) {
            if (guesses.countWrong(now.id())) {
                log.record(now.id(), SecurityEvent.PASSWORD_LOCKOUT);
            }
            return Optional.of(ErrorCode.INVALID_CREDENTIALS);
        }
        guesses.lift(now.id());
        if (comparison.newHash() != null) {
            passwords.replaceHash(now.id(), comparison.newHash());
        }
        return Optional.empty();
    }

    /** {@code newHash} is the same password hashed as today's settings ask, if the stored hash is of another cost or kind. */
    public record Comparison(
            Account account,
            Guesses guesses,
            boolean wasLocked,
            boolean matches,
            @Nullable String newHash) {}
}
