package dev.latchkey.oauth.client;

import dev.latchkey.platform.crypto.Randomness;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, changes and deletes clients, and says that it has. Who may do so is the caller's question. */
@ApplicationScoped
@Transactional
public class ClientStore {
    private final ClientRepository clients;
    private final Randomness randomness;
    private final Event<ClientChanged> changed;

    ClientStore(ClientRepository clients, Randomness randomness, Event<ClientChanged> changed) {
        this.clients = clients;
        this.randomness = randomness;
        this.changed = changed;
    }

    /** With an id of our choosing and, if it needs one, a secret. */
    public WithSecret create(ClientSource source, ClientSettings settings) {
        UUID id = UUID.randomUUID();
        String secret = settings.needsSecret() ? randomness.token() : null;
        return new WithSecret(
                announce(clients.insert(id, id.toString(), source, settings, secret), ClientChanged.Kind.CREATED),
                secret);
    }

    public OAuthClient update(OAuthClient client, ClientSettings settings) {
        return announce(clients.update(client.id(), client.source(), settings), ClientChanged.Kind.UPDATED);
    }

    public OAuthClient setEnabled(OAuthClient client, boolean isEnabled) {
        clients.setEnabled(client.id(), isEnabled);
        return announce(clients.byId(client.id()).orElseThrow(), ClientChanged.Kind.UPDATED);
    }

    public WithSecret rotateSecret(OAuthClient client, Duration grace) {
        String secret = randomness.token();
        return new WithSecret(
                announce(clients.replaceSecret(client.id(), secret, grace), ClientChanged.Kind.UPDATED), secret);
    }

    public void delete(OAuthClient client) {
        clients.delete(client.id());
        announce(client, ClientChanged.Kind.DELETED);
    }

    /** For a client that names itself: makes the stored one equal to this. */
    OAuthClient put(String clientId, ClientSource source, ClientSettings settings, @Nullable String secret) {
        clients.lockName(clientId);
        OAuthClient stored = clients.byClientId(clientId).orElse(null);
        if (stored == null) {
            return announce(
                    clients.insert(UUID.randomUUID(), clientId, source, settings, secret), ClientChanged.Kind.CREATED);
        }
        boolean hasSameSecret = secret == null
                ? stored.secrets().hashes().isEmpty()
                : stored.secrets().include(secret);
        if (hasSameSecret && stored.source() == source && stored.settings().equals(settings)) {
            return stored;
        }
        if (!hasSameSecret) {
            clients.replaceSecret(stored.id(), secret, Duration.ZERO);
        }
        return announce(clients.update(stored.id(), source, settings), ClientChanged.Kind.UPDATED);
    }

    private OAuthClient announce(OAuthClient client, ClientChanged.Kind kind) {
        changed.fire(new ClientChanged(client, kind));
        return client;
    }

    public record WithSecret(OAuthClient client, @Nullable String secret) {}
}
