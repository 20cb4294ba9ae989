package dev.latchkey.signin.recovery;

import dev.latchkey.access.device.Warnings;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.password.NewPasswords;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.gate.MailboxPasswords;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class PasswordReset {
    private static final ChallengeType TYPE = ChallengeType.PASSWORD_RESET;
    private static final int RESETS_AN_HOUR = 5;

    private final Challenges challenges;
    private final NewPasswords passwords;
    private final MailboxPasswords mailboxPasswords;
    private final Warnings warnings;
    private final Throttle throttle;

    PasswordReset(
            Challenges challenges,
            NewPasswords passwords,
            MailboxPasswords mailboxPasswords,
            Warnings warnings,
            Throttle throttle) {
        this.challenges = challenges;
        this.passwords = passwords;
        this.mailboxPasswords = mailboxPasswords;
        this.warnings = warnings;
        this.throttle = throttle;
    }

    void check(String token) {
        if (challenges.holderOf(TYPE, token).isEmpty()) {
            throw badLink();
        }
    }

    /** A refused password spends neither the link nor one of the hour's attempts. Slow: call it outside a transaction. */
    public void reset(String token, String newPassword) {
        Optional<String> hash = challenges
                .holderOf(TYPE, token)
                .map(account -> passwords.checkAndHash("new_password", newPassword, account.email()));
        throttle.client("password reset", RESETS_AN_HOUR, Duration.ofHours(1));
        store(token, hash.orElseThrow(PasswordReset::badLink));
    }

    @Transactional
    void store(String token, String hash) {
        UUID userId = challenges
                .spendMailed(TYPE, token)
                .orElseThrow(PasswordReset::badLink)
                .id();
        warnings.passwordChanged(mailboxPasswords.set(userId, hash, SecurityEvent.PASSWORD_RESET));
    }

    private static ApiException badLink() {
        return new ApiException(ErrorCode.VERIFICATION_FAILED);
    }
}
