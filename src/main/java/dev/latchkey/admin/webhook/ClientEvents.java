package dev.latchkey.admin.webhook;

import dev.latchkey.oauth.client.ClientChanged;
import dev.latchkey.oauth.client.ClientSource;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.ConsentEvent;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.UUID;

/** Turns what happens to OAuth clients, and to what users have allowed them, into webhook events. */
@ApplicationScoped
class ClientEvents {
    private final WebhookPublisher publisher;

    ClientEvents(WebhookPublisher publisher) {
        this.publisher = publisher;
    }

    void onClientChanged(@Observes ClientChanged change) {
        OAuthClient client = change.client();
        WebhookEvent event =
                switch (change.kind()) {
                    case CREATED -> WebhookEvent.CLIENT_CREATED;
                    case UPDATED -> WebhookEvent.CLIENT_UPDATED;
                    case DELETED -> WebhookEvent.CLIENT_DELETED;
                };
        publisher.publish(
                event, null, () -> new ChangedClient(client.id(), client.clientId(), client.name(), client.source()));
    }

    void onAllowed(@Observes ConsentEvent.Given consent) {
        publisher.publish(
                WebhookEvent.GRANT_CREATED,
                consent.userId(),
                () -> new NewGrant(
                        consent.userId(),
                        consent.clientId(),
                        consent.access().scopes(),
                        consent.access().resources()));
    }

    void onRevoked(@Observes ConsentEvent.Withdrawn consent) {
        publisher.publish(WebhookEvent.GRANT_REVOKED, null, () -> new GoneGrant(consent.userId(), consent.clientId()));
    }

    @RegisterForReflection(targets = {ChangedClient.class, ClientSource.class})
    record ChangedClient(UUID id, String clientId, String name, ClientSource source) {}

    @RegisterForReflection
    record NewGrant(UUID userId, String clientId, List<String> scopes, List<String> resources) {}

    @RegisterForReflection
    record GoneGrant(UUID userId, String clientId) {}
}
