package dev.latchkey.account.credentials;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import dev.latchkey.messaging.sms.Sms;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;

/** Any number of users may give a number. It belongs to the one who verifies it. */
@ApplicationScoped
public class PhoneChange {
    private static final ChallengeType TYPE = ChallengeType.PHONE_VERIFICATION;

    /** Texts cost money, and the limit per recipient does not stop someone who tries many numbers. */
    private static final int TEXTS_AN_HOUR_PER_CLIENT = 20;

    private final Sessions sessions;
    private final Users users;
    private final Challenges challenges;
    private final Sms sms;
    private final Throttle throttle;
    private final SecurityLog log;
    private final AccountRepository accounts;

    PhoneChange(
            Sessions sessions,
            Users users,
            Challenges challenges,
            Sms sms,
            Throttle throttle,
            SecurityLog log,
            AccountRepository accounts) {
        this.sessions = sessions;
        this.users = users;
        this.challenges = challenges;
        this.sms = sms;
        this.throttle = throttle;
        this.log = log;
        this.accounts = accounts;
    }

    public Result set(Caller caller, String phone) {
        Account account = caller.account();
        if (account.isPhoneVerified() && phone.equals(account.profile().phone())) {
            return new Result(account, "The number is already verified.");
        }
        if (accounts.isPhoneTaken(phone)) {
            throw new ApiException(ErrorCode.PHONE_EXISTS);
        }
        if (!sms.isSetUp()) {
            return new Result(store(caller, phone), "The number is stored, unverified: SMS is not set up.");
        }
        throttle.client("sms", TEXTS_AN_HOUR_PER_CLIENT, Duration.ofHours(1));
        throttle.recipient("sms", phone);
        return new Result(storeAndSendCode(caller, phone), "A code is on its way.");
    }

    @Transactional
    Account storeAndSendCode(Caller caller, String phone) {
        Account account = store(caller, phone);
        String code = challenges.issue(account.id(), TYPE, phone).code();
        sms.sendCode(account.id(), phone, account.profile().language(), code, TYPE.lifetime());
        return account;
    }

    @Transactional
    Account store(Caller caller, String phone) {
        return users.change(sessions.lockIfLive(caller.session()).id(), UserEvent.Kind.UPDATED, user -> {
            user.phone = phone;
            user.isPhoneVerified = false;
        });
    }

    /** A code proves the number that it was sent to, and not one that the profile has been given since. */
    @Transactional
    public Outcome<Account> verify(Caller caller, String code) {
        String phone = sessions.lockIfLive(caller.session()).profile().phone();
        if (challenges
                .spendCode(caller.id(), TYPE, code)
                .filter(proof -> proof.target().equals(phone))
                .isEmpty()) {
            return Outcome.refused(ErrorCode.VERIFICATION_FAILED);
        }
        log.record(caller.id(), SecurityEvent.PHONE_VERIFIED);
        return Outcome.accepted(users.change(caller.id(), UserEvent.Kind.UPDATED, user -> user.isPhoneVerified = true));
    }

    public record Result(Account account, String message) {}
}
