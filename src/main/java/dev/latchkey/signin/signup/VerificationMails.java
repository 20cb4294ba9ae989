package dev.latchkey.signin.signup;

import dev.latchkey.access.captcha.Captcha;
import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.challenge.IssuedChallenge;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.messaging.outbox.EvenPace;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** Sends the mail that proves an address. */
@ApplicationScoped
public class VerificationMails {
    private static final ChallengeType TYPE = ChallengeType.EMAIL_VERIFICATION;

    private final AccountRepository accounts;
    private final Challenges challenges;
    private final Mails mails;
    private final Throttle throttle;
    private final Captcha captcha;
    private final SiteConfig site;
    private final EvenPace pace;

    VerificationMails(
            AccountRepository accounts,
            Challenges challenges,
            Mails mails,
            Throttle throttle,
            Captcha captcha,
            SiteConfig site,
            EvenPace pace) {
        this.accounts = accounts;
        this.challenges = challenges;
        this.mails = mails;
        this.throttle = throttle;
        this.captcha = captcha;
        this.site = site;
        this.pace = pace;
    }

    /** Mails a new code and link. Older ones die. */
    @Transactional
    public void send(Account account) {
        send(account, new Letter("signup", accounts.isSocialOnly(account) ? "verify-social" : "verify"));
    }

    /** Like {@link #send(Account)}, in a feature's own words. */
    @Transactional
    public void send(Account account, Letter letter) {
        IssuedChallenge challenge = challenges.issue(account.id(), TYPE, account.email());
        mails.send(
                account.recipient(),
                letter.code(challenge.code())
                        .link(site.link("verify-email", challenge.token()))
                        .expiresIn(TYPE.lifetime()));
    }

    public void resend(MailRequest request) {
        captcha.require(request.captchaToken());
        throttle.recipient("verification", request.email());
        pace.run(() -> sendIfAwaited(request.email()));
    }

    @Transactional
    void sendIfAwaited(String email) {
        challenges
                .lockRecipient(email)
                .filter(account -> account.status() == UserStatus.PENDING_VERIFICATION || !account.isEmailVerified())
                .ifPresent(this::send);
    }
}
