package dev.latchkey.account.credentials;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.Confirmation;
import dev.latchkey.access.device.Warnings;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.challenge.IssuedChallenge;
import dev.latchkey.identity.challenge.Proof;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.messaging.mail.Recipient;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.SingleSignOn;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves an account to another address, once a code sent there has come back. */
@ApplicationScoped
public class EmailChange {
    private static final ChallengeType TYPE = ChallengeType.EMAIL_CHANGE;

    private final Confirmation confirmation;
    private final Sessions sessions;
    private final AccountRepository accounts;
    private final Users users;
    private final Challenges challenges;
    private final Mails mails;
    private final Warnings warnings;
    private final Throttle throttle;
    private final SecurityLog log;
    private final SingleSignOn sso;

    EmailChange(
            Confirmation confirmation,
            Sessions sessions,
            AccountRepository accounts,
            Users users,
            Challenges challenges,
            Mails mails,
            Warnings warnings,
            Throttle throttle,
            SecurityLog log,
            SingleSignOn sso) {
        this.confirmation = confirmation;
        this.sessions = sessions;
        this.accounts = accounts;
        this.users = users;
        this.challenges = challenges;
        this.mails = mails;
        this.warnings = warnings;
        this.throttle = throttle;
        this.log = log;
        this.sso = sso;
    }

    public void request(Caller caller, String newEmail, @Nullable String password) {
        confirmation.require(caller, "password", password);
        if (newEmail.equals(caller.account().email())) {
            throw ApiException.invalid("new_email", "is already your address");
        }
        if (accounts.isEmailTaken(newEmail)) {
            throw new ApiException(ErrorCode.EMAIL_EXISTS);
        }
        requireOutsideSso(caller.account(), newEmail);
        throttle.recipient("email change", newEmail);
        sendCode(caller, newEmail);
    }

    @Transactional
    void sendCode(Caller caller, String newEmail) {
        Account account = sessions.lockIfLive(caller.session());
        IssuedChallenge challenge = challenges.issue(account.id(), TYPE, newEmail);
        mails.send(
                new Recipient(account.id(), newEmail, account.profile().language()),
                new Letter("profile", "new-email").code(challenge.code()).expiresIn(TYPE.lifetime()));
        log.record(account.id(), SecurityEvent.EMAIL_CHANGE_REQUESTED);
    }

    @Transactional
    public Outcome<Account> verify(Caller caller, String code) {
        Account before = sessions.lockIfLive(caller.session());
        Optional<String> newEmail =
                challenges.spendCode(caller.id(), TYPE, code).map(Proof::target);
        if (newEmail.isEmpty()) {
            return Outcome.refused(ErrorCode.VERIFICATION_FAILED);
        }
        requireOutsideSso(before, newEmail.get());
        log.record(caller.id(), SecurityEvent.EMAIL_CHANGED);
        warnings.emailChanged(before, newEmail.get());
        return Outcome.accepted(users.change(caller.id(), UserEvent.Kind.EMAIL_CHANGED, user -> {
            user.email = newEmail.get();
            user.verifyEmail();
        }));
    }

    /** A change would be a way out of an organisation's single sign-on, or into its domain with a password's session. */
    private void requireOutsideSso(Account account, String newEmail) {
        sso.requireOpenTo(account);
        sso.requireOpenAt(newEmail);
    }
}
