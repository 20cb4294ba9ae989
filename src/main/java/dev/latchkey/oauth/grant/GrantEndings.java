package dev.latchkey.oauth.grant;

import dev.latchkey.access.session.AllSessionsEnded;
import dev.latchkey.access.session.SessionsDisowned;
import dev.latchkey.access.session.SignedOutEverywhere;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.oauth.client.ClientChanged;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Every way in which a grant ends before its time, but for its user taking a consent back. */
@ApplicationScoped
@Transactional
public class GrantEndings {
    /** A grant that loses any other scope goes on without it. */
    private static final List<String> VITAL = List.of(Scopes.OFFLINE_ACCESS, Scopes.ACCOUNT);

    private final GrantRepository grants;
    private final AccountRepository accounts;
    private final SecurityLog log;

    GrantEndings(GrantRepository grants, AccountRepository accounts, SecurityLog log) {
        this.grants = grants;
        this.accounts = accounts;
        this.log = log;
    }

    /** Returns whether it was still there. */
    public boolean end(UUID userId, UUID grantId) {
        accounts.lock(userId);
        return grants.delete(grantId);
    }

    /** A code or refresh token came twice, and we cannot tell which of its holders is the thief. */
    public void endForReuse(OAuthClient client, UUID userId, UUID grantId, SecurityEvent event) {
        if (end(userId, grantId)) {
            log.record(userId, event, Map.of("client_id", client.clientId()));
        }
    }

    /** The caller holds the user's lock. */
    public void endWithSession(UUID sessionId) {
        grants.deleteEndingWith(sessionId);
    }

    void onSignedOutEverywhere(@Observes SignedOutEverywhere signout) {
        grants.deleteOf(signout.userId(), null);
    }

    void onSessionsDisowned(@Observes SessionsDisowned disowned) {
        grants.deleteAllButOf(disowned.userId(), disowned.kept());
    }

    void onAllSessionsEnded(@Observes AllSessionsEnded ended) {
        grants.deleteEveryones();
    }

    void onClientChanged(@Observes ClientChanged change) {
        OAuthClient client = change.client();
        if (change.kind() == ClientChanged.Kind.UPDATED) {
            grants.deleteOfClient(
                    client.id(),
                    VITAL.stream().filter(scope -> !client.allowed().has(scope)).toList());
        }
    }
}
