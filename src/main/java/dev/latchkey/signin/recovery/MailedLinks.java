package dev.latchkey.signin.recovery;

import dev.latchkey.access.captcha.Captcha;
import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.challenge.IssuedChallenge;
import dev.latchkey.identity.user.Account;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.messaging.outbox.EvenPace;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Consumer;

/** Asks for and sends a link, in a way that tells the asker nothing about the address. */
@ApplicationScoped
class MailedLinks {
    private final Challenges challenges;
    private final Mails mails;
    private final Captcha captcha;
    private final Throttle throttle;
    private final SiteConfig site;
    private final EvenPace pace;

    MailedLinks(
            Challenges challenges, Mails mails, Captcha captcha, Throttle throttle, SiteConfig site, EvenPace pace) {
        this.challenges = challenges;
        this.mails = mails;
        this.captcha = captcha;
        this.throttle = throttle;
        this.site = site;
        this.pace = pace;
    }

    /** Calls {@code answer}, under the user's lock, if the address has an account that may get a link. */
    void request(ChallengeType type, MailRequest request, Consumer<Account> answer) {
        captcha.require(request.captchaToken());
        throttle.recipient(type.name(), request.email());
        pace.run(() -> QuarkusTransaction.requiringNew()
                .run(() -> challenges.lockRecipient(request.email()).ifPresent(answer)));
    }

    /** {@code page} names both the page that the link opens and the letter. */
    void send(Account account, ChallengeType type, String page) {
        IssuedChallenge challenge = challenges.issue(account.id(), type, account.email());
        Letter letter = new Letter("recovery", page)
                .link(site.link(page, challenge.token()))
                .expiresIn(type.lifetime());
        mails.send(account.recipient(), type == ChallengeType.MAGIC_LINK ? letter.code(challenge.code()) : letter);
    }
}
