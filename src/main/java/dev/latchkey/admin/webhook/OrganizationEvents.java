package dev.latchkey.admin.webhook;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.role.OrganizationRoleChanged;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns what happens in organisations into webhook events. Members are named by id, so an erasure leaves nothing. */
@ApplicationScoped
class OrganizationEvents {
    private final WebhookPublisher publisher;
    private final OrganizationRepository organizations;

    OrganizationEvents(WebhookPublisher publisher, OrganizationRepository organizations) {
        this.publisher = publisher;
        this.organizations = organizations;
    }

    void onChange(@Observes OrganizationEvent change) {
        publisher.publish(WebhookEvent.valueOf(change.action().name()), null, () -> dataOf(change));
    }

    void onRoleChanged(@Observes OrganizationRoleChanged change) {
        publisher.publish(
                change.isDeleted() ? WebhookEvent.ORGANIZATION_ROLE_DELETED : WebhookEvent.ORGANIZATION_ROLE_UPDATED,
                null,
                change::role);
    }

    private Object dataOf(OrganizationEvent change) {
        Map<String, String> details = change.details();
        UUID id = change.organizationId();
        return switch (change.action()) {
            case ORGANIZATION_CREATED, ORGANIZATION_UPDATED, ORGANIZATION_DELETED -> {
                OrganizationView now = organizations.get(id, null);
                yield new Organization(
                        id, now.name(), now.slug(), now.metadata(), change.by().id());
            }
            case MEMBER_ADDED, MEMBER_UPDATED, MEMBER_REMOVED ->
                new Member(
                        id,
                        change.userId(),
                        details.get("role"),
                        details.get("previous_role"),
                        change.by().id());
            case INVITATION_CREATED, INVITATION_ACCEPTED, INVITATION_DECLINED, INVITATION_REVOKED ->
                new Invitation(
                        details.get("invitation_id"),
                        id,
                        change.email(),
                        details.get("role"),
                        change.by().id());
            default -> {
                Map<String, @Nullable Object> data = new TreeMap<>(details);
                data.put("organization_id", id);
                data.put("actor_id", change.by().id());
                yield data;
            }
        };
    }

    @RegisterForReflection
    record Organization(
            UUID id,
            String name,
            String slug,
            @JsonRawValue String metadata,
            @Nullable UUID actorId) {}

    @RegisterForReflection
    record Member(
            UUID organizationId,
            @Nullable UUID userId,
            @Nullable String role,
            @Nullable String previousRole,
            @Nullable UUID actorId) {}

    @RegisterForReflection
    record Invitation(
            @Nullable String id,
            UUID organizationId,
            @Nullable String email,
            @Nullable String role,
            @Nullable UUID actorId) {}
}
