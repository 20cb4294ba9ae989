package dev.latchkey.oauth.client;

import dev.latchkey.access.token.TokenConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** Finds the client that a request names, if it may be served. */
@ApplicationScoped
public class ClientDirectory {
    private final ClientRepository clients;
    private final ClientDocuments documents;
    private final TokenConfig tokens;

    ClientDirectory(ClientRepository clients, ClientDocuments documents, TokenConfig tokens) {
        this.clients = clients;
        this.documents = documents;
        this.tokens = tokens;
    }

    /** It may fetch a metadata document, so call it outside a transaction. */
    public Optional<OAuthClient> find(String clientId) {
        Optional<OAuthClient> stored = clients.byClientId(clientId);
        return (documents.isAddressOfOne(clientId) ? Optional.of(documents.resolve(clientId, stored)) : stored)
                .filter(this::mayBeServed);
    }

    public Optional<OAuthClient> find(UUID id) {
        return clients.byId(id).filter(this::mayBeServed);
    }

    /** {@code JWT_AUDIENCE} may have changed since the client was checked, and no client's token may have it. */
    private boolean mayBeServed(OAuthClient client) {
        return client.settings().isEnabled()
                && !client.clientId().equals(tokens.audience())
                && !client.allowed().resources().contains(tokens.audience());
    }
}
