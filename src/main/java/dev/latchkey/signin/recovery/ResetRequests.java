package dev.latchkey.signin.recovery;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import jakarta.enterprise.context.ApplicationScoped;

/** Answers someone who has forgotten their password. */
@ApplicationScoped
public class ResetRequests {
    private static final ChallengeType TYPE = ChallengeType.PASSWORD_RESET;

    private final MailedLinks links;
    private final AccountRepository accounts;
    private final Mails mails;
    private final SecurityLog log;

    ResetRequests(MailedLinks links, AccountRepository accounts, Mails mails, SecurityLog log) {
        this.links = links;
        this.accounts = accounts;
        this.mails = mails;
        this.log = log;
    }

    public void request(MailRequest request) {
        links.request(TYPE, request, account -> {
            log.record(account.id(), SecurityEvent.PASSWORD_RESET_REQUESTED);
            if (accounts.isSocialOnly(account)) {
                mails.send(account.recipient(), new Letter("recovery", "social-only"));
            } else {
                links.send(account, TYPE, "reset-password");
            }
        });
    }
}
