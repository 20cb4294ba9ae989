package dev.latchkey.admin.system;

import dev.latchkey.access.session.AllSessionsEnded;
import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.token.KeyRotation;
import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.access.token.SigningKeyView;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.admin.webhook.WebhookEvent;
import dev.latchkey.admin.webhook.WebhookPublisher;
import dev.latchkey.identity.challenge.ChallengeRepository;
import dev.latchkey.organization.invitation.Invitations;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The writes that touch everyone. */
@ApplicationScoped
@Transactional
class PlatformActions {
    private final KeyRotation rotation;
    private final AdminAudit audit;
    private final SessionRepository sessions;
    private final ChallengeRepository challenges;
    private final Invitations invitations;
    private final Event<AllSessionsEnded> allEnded;
    private final WebhookPublisher webhooks;

    PlatformActions(
            KeyRotation rotation,
            AdminAudit audit,
            SessionRepository sessions,
            ChallengeRepository challenges,
            Invitations invitations,
            Event<AllSessionsEnded> allEnded,
            WebhookPublisher webhooks) {
        this.rotation = rotation;
        this.audit = audit;
        this.sessions = sessions;
        this.challenges = challenges;
        this.invitations = invitations;
        this.allEnded = allEnded;
        this.webhooks = webhooks;
    }

    SigningKeyView rotateSigningKey(@Nullable SigningAlgorithm only) {
        List<SigningKeyView> keys = rotation.rotate(only);
        keys.forEach(key -> audit.record("signing_key.rotate", key.id()));
        return keys.get(0);
    }

    SigningKeyView revokeSigningKey(UUID id) {
        SigningKeyView key = rotation.revoke(id);
        webhooks.publish(WebhookEvent.SIGNING_KEY_REVOKED, null, () -> new RevokedKey(id));
        audit.record("signing_key.revoke", id);
        return key;
    }

    void rotateMasterKey() {
        audit.recordAndRotateKey();
    }

    int revokeAllCodesAndLinks() {
        int revoked = challenges.revokeAll() + invitations.revokeEveryones();
        audit.record("token.revoke_all", null, Map.of("tokens", String.valueOf(revoked)));
        return revoked;
    }

    int revokeAllSessions() {
        int revoked = sessions.endEveryones(EndReason.REVOKED);
        allEnded.fire(new AllSessionsEnded(revoked));
        audit.record("session.revoke_all", null, Map.of("sessions", String.valueOf(revoked)));
        return revoked;
    }

    @RegisterForReflection
    record RevokedKey(UUID id) {}
}
