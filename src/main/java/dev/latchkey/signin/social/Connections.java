package dev.latchkey.signin.social;

import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.gate.WayIn;
import dev.latchkey.signin.social.provider.Identity;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Providers;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Links providers to an account that exists, and unlinks them. */
@ApplicationScoped
@Transactional
public class Connections {
    private final ConnectionRepository connections;
    private final ExchangeCodeRepository codes;
    private final Providers providers;
    private final AccountRepository accounts;
    private final SecurityLog log;
    private final Mails mails;
    private final List<WayIn> otherWaysIn;
    private final Sessions sessions;

    Connections(
            ConnectionRepository connections,
            ExchangeCodeRepository codes,
            Providers providers,
            AccountRepository accounts,
            SecurityLog log,
            Mails mails,
            @All List<WayIn> otherWaysIn,
            Sessions sessions) {
        this.connections = connections;
        this.codes = codes;
        this.providers = providers;
        this.accounts = accounts;
        this.log = log;
        this.mails = mails;
        this.otherWaysIn = otherWaysIn;
        this.sessions = sessions;
    }

    public List<ConnectionView> of(UUID userId) {
        return connections.of(userId);
    }

    /** The session that asked may have ended while the provider was being asked, and then it links nothing. */
    void linkFor(UUID sessionId, Identity identity) {
        Optional<UUID> owner = connections.lockAndFindOwner(identity);
        Account account = sessions.lockIfLive(sessionId);
        if (owner.isPresent() && !owner.get().equals(account.id())) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "This " + identity.provider().title() + " account is linked to another user.");
        }
        if (!connections.refresh(account.id(), identity)) {
            link(account, identity);
        }
    }

    /** The caller holds the identity's lock and the user's. */
    void link(Account account, Identity identity) {
        ProviderName provider = identity.provider();
        if (!connections.add(account.id(), identity)) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "Another " + provider.title() + " account is linked to this user. Unlink it first.");
        }
        log.record(account.id(), SecurityEvent.PROVIDER_LINKED, Map.of("provider", provider.id()));
        mails.send(account.recipient(), new Letter("social", "linked").with("provider", provider.title()));
    }

    public void unlink(UUID userId, ProviderName provider) {
        Account account = accounts.lock(userId);
        connections.discard(connections.at(userId, provider).orElseThrow(() -> ApiException.notFound("connection")));
        if (!hasWayIn(account)) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "This is your last way to sign in. Set a password, or add a passkey or another provider, first.");
        }
        codes.revokeAll(userId);
        log.record(userId, SecurityEvent.PROVIDER_UNLINKED, Map.of("provider", provider.id()));
    }

    private boolean hasWayIn(Account account) {
        return account.passwordHash() != null
                || connections.of(account.id()).stream()
                        .map(ConnectionView::provider)
                        .anyMatch(providers.names()::contains)
                || otherWaysIn.stream().anyMatch(way -> way.isOpenTo(account.id()));
    }
}
