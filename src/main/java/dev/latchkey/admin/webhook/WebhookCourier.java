package dev.latchkey.admin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.admin.webhook.DeliveryRepository.Pending;
import dev.latchkey.messaging.outbox.Courier;
import dev.latchkey.messaging.outbox.Delivery;
import dev.latchkey.messaging.outbox.Outbox;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.GuardedHttp;
import dev.latchkey.platform.network.GuardedHttp.Answer;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Signs and sends one event, and records how that went. */
@ApplicationScoped
class WebhookCourier implements Courier {
    private static final String CHANNEL = "webhook";
    private static final int GONE = 410;

    /** Standard Webhooks advises 15 to 30 seconds. */
    private static final Duration PATIENCE = DEADLINE.minusSeconds(1);

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final GuardedHttp http;
    private final WebhookConfig config;
    private final Vault vault;
    private final Json json;

    WebhookCourier(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            GuardedHttp http,
            WebhookConfig config,
            Vault vault,
            Json json) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.http = http;
        this.config = config;
        this.vault = vault;
        this.json = json;
    }

    static String channelOf(UUID webhookId) {
        return Outbox.subchannel(CHANNEL, webhookId);
    }

    @Override
    public String channel() {
        return CHANNEL;
    }

    @Override
    public Delivery deliver(String payload) throws InterruptedException {
        Message message = json.read(payload, Message.class);
        Pending pending = deliveries.findPending(message.deliveryId()).orElse(null);
        if (pending == null) {
            // It is settled already, or went with its webhook.
            return new Delivery.Sent();
        }
        if (!pending.enabled()) {
            return giveUp(pending, null, "The webhook is disabled");
        }
        if (pending.createdAt().plus(RetrySchedule.PATIENCE).isBefore(Instant.now())) {
            return giveUp(pending, null, "It expired before it could be sent");
        }
        Answer answer = http.post(
                new GuardedHttp.Target(
                        config.guard(), AddressGuard.parse(pending.url()).orElseThrow(), PATIENCE),
                headers(pending, message.body()),
                message.body());
        if (answer instanceof Answer.Status status) {
            return judge(pending, status);
        }
        return answer instanceof Answer.None none
                ? retry(pending, null, none.reason(), null)
                : giveUp(pending, null, ((Answer.Forbidden) answer).reason());
    }

    /** As Standard Webhooks 1.0 has them. */
    private Map<String, String> headers(Pending pending, String body) {
        long timestamp = Instant.now().getEpochSecond();
        byte[] signature = Digests.hmacSha256(
                vault.open(Webhook.SEALED_AS, pending.sealedSecret().array()),
                (pending.id() + "." + timestamp + "." + body).getBytes(UTF_8));
        return Map.of(
                "Content-Type",
                "application/json",
                "webhook-id",
                pending.id().toString(),
                "webhook-timestamp",
                String.valueOf(timestamp),
                "webhook-signature",
                "v1," + Base64.getEncoder().encodeToString(signature));
    }

    private Delivery judge(Pending pending, Answer.Status status) {
        int code = status.code();
        if (code / 100 == 2) {
            deliveries.recordAttempt(pending.id(), DeliveryView.Status.DELIVERED, code, null, null);
            return new Delivery.Sent();
        }
        String reason = "The receiver answered " + code;
        if (code == GONE) {
            webhooks.disable(pending.webhookId());
            return giveUp(pending, code, reason + ", which disables the webhook");
        }
        return retry(
                pending,
                code,
                code / 100 == 3 ? reason + ", and redirects are not followed" : reason,
                status.retryAfter());
    }

    private Delivery retry(Pending pending, @Nullable Integer code, String reason, @Nullable String retryAfter) {
        Optional<Duration> delay = RetrySchedule.after(pending.attempts() + 1, retryAfter);
        if (delay.isEmpty()) {
            return giveUp(pending, code, reason);
        }
        deliveries.recordAttempt(pending.id(), DeliveryView.Status.PENDING, code, reason, delay.get());
        return new Delivery.TryLater(reason, delay.get());
    }

    private Delivery giveUp(Pending pending, @Nullable Integer code, String reason) {
        deliveries.recordAttempt(pending.id(), DeliveryView.Status.FAILED, code, reason, null);
        return new Delivery.GiveUp(reason);
    }

    @RegisterForReflection
    record Message(UUID deliveryId, String body) {}
}
