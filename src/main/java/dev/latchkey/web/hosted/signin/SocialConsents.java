package dev.latchkey.web.hosted.signin;

import dev.latchkey.identity.consent.Consents;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.web.hosted.PagesConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;

/** Records the terms that the pages show beside the providers' buttons, for an account that the trip has made. */
@ApplicationScoped
class SocialConsents {

    /** The account is made at the provider's callback, whose code lasts a minute. */
    private static final Duration JUST_MADE = Duration.ofMinutes(2);

    private final PagesConfig config;
    private final Consents consents;
    private final AccountRepository accounts;

    SocialConsents(PagesConfig config, Consents consents, AccountRepository accounts) {
        this.config = config;
        this.consents = consents;
        this.accounts = accounts;
    }

    void recordIfNew(Account account) {
        boolean isNew = account.createdAt().plus(JUST_MADE).isAfter(Instant.now())
                && accounts.originOf(account.id()) == UserOrigin.SOCIAL
                && consents.of(account.id()).isEmpty();
        if (isNew) {
            config.consents().forEach(consent -> consents.record(account.id(), consent));
        }
    }
}
