package dev.latchkey.organization.invitation;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.messaging.mail.Recipient;
import dev.latchkey.organization.membership.Agent;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Invitations make us write to strangers, so members get few, and none of their words stands as ours. */
@ApplicationScoped
class InvitationMails {
    static final Duration LIFETIME = Duration.ofDays(7);

    private static final int BY_SENDER_AN_HOUR = 50;
    private static final int BY_SENDER_A_DAY = 200;
    private static final int BY_ORGANIZATION_A_DAY = 200;

    private final Throttle throttle;
    private final Mails mails;
    private final AccountRepository accounts;
    private final InvitationConfig config;

    InvitationMails(Throttle throttle, Mails mails, AccountRepository accounts, InvitationConfig config) {
        this.throttle = throttle;
        this.mails = mails;
        this.accounts = accounts;
        this.config = config;
    }

    /** The counts are part of the transaction, so only mail that is sent uses them up. */
    void send(InvitationView invitation, String token, Agent sender) {
        Letter letter = new Letter("invitation", "invited")
                .fact("organization", StrangersText.quoted(invitation.organizationName()))
                .fact("role", invitation.role());
        String language = null;
        if (sender instanceof Agent.User user) {
            count(user.account().id(), invitation);
            letter.fact("sender", StrangersText.address(user.account().email()));
            language = user.account().profile().language();
        }
        Optional<Account> known = accounts.byEmail(invitation.email());
        mails.send(
                new Recipient(
                        known.map(Account::id).orElse(null),
                        invitation.email(),
                        known.map(account -> account.profile().language()).orElse(language)),
                letter.link(config.link(token)).expiresIn(LIFETIME));
    }

    private void count(UUID senderId, InvitationView invitation) {
        throttle.count("hour's invitations by " + senderId, BY_SENDER_AN_HOUR, Duration.ofHours(1));
        throttle.count("day's invitations by " + senderId, BY_SENDER_A_DAY, Duration.ofDays(1));
        throttle.count("invitations of " + invitation.organizationId(), BY_ORGANIZATION_A_DAY, Duration.ofDays(1));
        throttle.recipient("invitation", invitation.email());
    }
}
