package dev.latchkey.signin.passkey;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Adds and removes a user's passkeys. */
@ApplicationScoped
public class Passkeys {
    private static final int MAX_PER_USER = 20;

    private final PasskeyRepository passkeys;
    private final PasskeyChallengeRepository challenges;
    private final Ceremonies ceremonies;
    private final AccountRepository accounts;
    private final SecurityLog log;
    private final Mails mails;
    private final PasskeyConfig config;
    private final SiteConfig site;
    private final Sessions sessions;

    Passkeys(
            PasskeyRepository passkeys,
            PasskeyChallengeRepository challenges,
            Ceremonies ceremonies,
            AccountRepository accounts,
            SecurityLog log,
            Mails mails,
            PasskeyConfig config,
            SiteConfig site,
            Sessions sessions) {
        this.passkeys = passkeys;
        this.challenges = challenges;
        this.ceremonies = ceremonies;
        this.accounts = accounts;
        this.log = log;
        this.mails = mails;
        this.config = config;
        this.site = site;
        this.sessions = sessions;
    }

    public List<PasskeyView> of(UUID userId) {
        return passkeys.of(userId);
    }

    public CreationOptions options(Caller caller) {
        List<PasskeyView> existing = requireRoom(caller.id());
        return CreationOptions.of(
                challenges.issue(caller.session().id()),
                new CreationOptions.RelyingParty(config.relyingParty(), site.appName()),
                caller.account(),
                existing);
    }

    public PasskeyView add(Caller caller, NewPasskeyRequest request) {
        Credential credential = ceremonies
                .register(request.response())
                .filter(proved ->
                        challenges.spend(proved.challenge(), caller.session().id()))
                .orElseThrow(() -> new ApiException(
                        ErrorCode.VERIFICATION_FAILED,
                        "The passkey does not answer an open challenge of this session, from an allowed origin."))
                .credential();
        String name = Objects.requireNonNullElse(
                request.name(), caller.session().device().name());
        return Transactions.call(() -> {
            Account account = sessions.lockIfLive(caller.session());
            requireRoom(account.id());
            if (passkeys.withCredential(credential.id()).isPresent()) {
                throw new ApiException(ErrorCode.CONFLICT, "This passkey is already registered.");
            }
            PasskeyView added = passkeys.add(
                            account.id(), name, credential, request.response().storableTransports())
                    .view();
            announce(account, added, SecurityEvent.PASSKEY_ADDED, "added");
            return added;
        });
    }

    /** Even the last one may go, since it may be stolen. A magic link still leads in. */
    @Transactional
    public void remove(UUID userId, UUID id) {
        Account account = accounts.lock(userId);
        Passkey passkey = passkeys.ownedBy(userId, id).orElseThrow(() -> ApiException.notFound("passkey"));
        passkeys.remove(passkey);
        announce(account, passkey.view(), SecurityEvent.PASSKEY_REMOVED, "removed");
    }

    private List<PasskeyView> requireRoom(UUID userId) {
        List<PasskeyView> existing = passkeys.of(userId);
        if (existing.size() >= MAX_PER_USER) {
            throw new ApiException(ErrorCode.CONFLICT, "An account may have at most " + MAX_PER_USER + " passkeys.");
        }
        return existing;
    }

    private void announce(Account account, PasskeyView passkey, SecurityEvent event, String letter) {
        log.record(account.id(), event, Map.of("passkey_id", passkey.id().toString()));
        mails.send(account.recipient(), new Letter("passkey", letter).fact("name", passkey.name()));
    }
}
