package dev.latchkey.admin.clients;

import dev.latchkey.access.caller.Authority;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.oauth.client.ClientFields;
import dev.latchkey.oauth.client.ClientRepository;
import dev.latchkey.oauth.client.ClientRules;
import dev.latchkey.oauth.client.ClientSettings;
import dev.latchkey.oauth.client.ClientSource;
import dev.latchkey.oauth.client.ClientStore;
import dev.latchkey.oauth.client.ClientView;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Scopes;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class ClientAdministration {
    private final ClientRepository clients;
    private final ClientStore store;
    private final ClientRules rules;
    private final Authority authority;
    private final AdminAudit audit;

    ClientAdministration(
            ClientRepository clients, ClientStore store, ClientRules rules, Authority authority, AdminAudit audit) {
        this.clients = clients;
        this.store = store;
        this.rules = rules;
        this.authority = authority;
        this.audit = audit;
    }

    Page<ClientView> list(@Nullable ClientSource source, PageRequest page) {
        return clients.list(source, page).map(ClientView::of);
    }

    ClientView get(String clientId) {
        return ClientView.of(clients.get(clientId));
    }

    ClientView create(ClientFields fields) {
        ClientStore.WithSecret made =
                store.create(ClientSource.API, permitted(rules.apply(fields, ClientSettings.DEFAULTS)));
        audit.record("client.create", made.client().id());
        return ClientView.of(made);
    }

    ClientView update(String clientId, ClientFields fields) {
        OAuthClient before = lock(clientId);
        if (fields.type != null && fields.type != before.settings().type()) {
            throw ApiException.invalid("type", "cannot change");
        }
        OAuthClient after = before.source().isSelfMade()
                ? store.setEnabled(before, onlyEnabled(fields))
                : store.update(before, permitted(rules.apply(fields, before.settings())));
        audit.record("client.update", after.id());
        return ClientView.of(after);
    }

    ClientView rotateSecret(String clientId, Duration grace) {
        OAuthClient client = lock(clientId);
        if (client.isPublic() || client.source().isSelfMade()) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "A client that is public, or registered itself, cannot be given a secret.");
        }
        ClientStore.WithSecret rotated = store.rotateSecret(client, grace);
        audit.record("client.rotate_secret", client.id(), Map.of("grace_seconds", String.valueOf(grace.toSeconds())));
        return ClientView.of(rotated);
    }

    void delete(String clientId) {
        OAuthClient client = lock(clientId);
        store.delete(client);
        audit.record("client.delete", client.id());
    }

    private OAuthClient lock(String clientId) {
        OAuthClient client = clients.lock(clientId);
        permitted(client.settings());
        if (client.source() == ClientSource.FILE) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "The client is declared in OAUTH_CLIENTS_FILE. Change it there.");
        }
        return client;
    }

    /** Whoever controls a client with the scope {@code account} can get the rights of any admin who opens it. */
    private ClientSettings permitted(ClientSettings settings) {
        if (settings.allowed().has(Scopes.ACCOUNT)) {
            authority.requireHeld(List.of("*"));
        }
        return settings;
    }

    private static boolean onlyEnabled(ClientFields fields) {
        if (fields.enabled == null || !fields.hasOnly("enabled")) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "A client that registered itself can only be disabled, enabled or deleted.");
        }
        return fields.enabled;
    }
}
