package dev.latchkey.oauth.grant;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What users have agreed to, per client, scope and resource, and taking it back. */
@ApplicationScoped
public class ConnectedApps implements UserData {
    private final AppConsentRepository consents;
    private final GrantRepository grants;
    private final AccountRepository accounts;
    private final SecurityLog log;
    private final Event<ConsentEvent> events;

    ConnectedApps(
            AppConsentRepository consents,
            GrantRepository grants,
            AccountRepository accounts,
            SecurityLog log,
            Event<ConsentEvent> events) {
        this.consents = consents;
        this.grants = grants;
        this.accounts = accounts;
        this.log = log;
        this.events = events;
    }

    public boolean isAllowed(UUID userId, OAuthClient client, Access access) {
        return client.settings().isFirstParty() || consents.covers(userId, client.id(), access);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void allow(UUID userId, OAuthClient client, Access access) {
        if (!isAllowed(userId, client, access)) {
            consents.add(userId, client.id(), access);
            log.record(
                    userId,
                    SecurityEvent.APP_ALLOWED,
                    Map.of("client_id", client.clientId(), "scope", access.scopeText()));
            events.fire(new ConsentEvent.Given(userId, client.clientId(), access));
        }
    }

    /** Forgets the consent and ends every token. The client goes by either of its ids. */
    @Transactional
    public void disconnect(UUID userId, String client) {
        accounts.lock(userId);
        ConnectedApp app = of(userId).stream()
                .filter(each ->
                        each.clientId().equals(client) || each.id().toString().equals(client))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("grant"));
        consents.delete(userId, app.id());
        grants.deleteOf(userId, app.id());
        log.record(userId, SecurityEvent.APP_REVOKED, Map.of("client_id", app.clientId()));
        events.fire(new ConsentEvent.Withdrawn(userId, app.clientId()));
    }

    Page<ConnectedApp> page(UUID userId, PageRequest page) {
        List<ConnectedApp> all = of(userId);
        return Page.of(all.stream().skip(page.offset()).limit(page.limit()).toList(), page, all.size());
    }

    @Override
    public String section() {
        return "grants";
    }

    @Override
    public List<ConnectedApp> of(UUID userId) {
        return consents.appsOf(userId);
    }
}
