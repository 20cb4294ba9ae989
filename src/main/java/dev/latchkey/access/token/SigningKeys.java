package dev.latchkey.access.token;

import dev.latchkey.platform.settings.StartOrder;
import dev.latchkey.platform.text.TextFormat;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** This replica's copy of the published keys. It is read again on use, not on a timer, as a frozen instance has none. */
@ApplicationScoped
class SigningKeys {
    private static final Duration MAX_AGE = Duration.ofSeconds(2);

    private final SigningKeyRepository repository;
    private final Map<SigningAlgorithm, Copy> copies = new ConcurrentHashMap<>();

    SigningKeys(SigningKeyRepository repository) {
        this.repository = repository;
    }

    void ensureOne(@Observes @Priority(StartOrder.SIGNING_KEYS) StartupEvent start) {
        published(SigningAlgorithm.ES256);
    }

    /** An algorithm's first key is made when it is first asked for: making an RSA key takes longer than a start. */
    List<SigningKey> published(SigningAlgorithm algorithm) {
        Copy current = copies.get(algorithm);
        return current != null && current.readAt().plus(MAX_AGE).isAfter(Instant.now())
                ? current.keys()
                : reload(algorithm);
    }

    SigningKey signer(SigningAlgorithm algorithm) {
        List<SigningKey> keys = published(algorithm);
        Instant now = Instant.now();
        // The oldest key serves while this machine's clock is behind the database's.
        return keys.stream()
                .filter(key -> !key.signsFrom().isAfter(now))
                .findFirst()
                .orElse(keys.get(keys.size() - 1));
    }

    /**
     * Among the keys of access tokens. The key that follows a revoked one signs at once, so another replica may use it
     * before this one has heard.
     */
    Optional<SigningKey> find(String id) {
        return among(published(SigningAlgorithm.ES256), id)
                .or(() -> TextFormat.UUID_FORM.matcher(id).matches() && repository.isPublished(UUID.fromString(id))
                        ? among(reload(SigningAlgorithm.ES256), id)
                        : Optional.empty());
    }

    /** Makes the next use read the keys again. */
    void expire() {
        copies.clear();
    }

    private List<SigningKey> reload(SigningAlgorithm algorithm) {
        Instant asked = Instant.now();
        List<SigningKey> keys = repository.published(algorithm);
        if (keys.isEmpty()) {
            createFirst(algorithm);
            keys = repository.published(algorithm);
        }
        copies.put(algorithm, new Copy(keys, asked));
        return keys;
    }

    /**
     * Other requests wait here, and not with a connection each. The key is made before the transaction: on a busy machine
     * an RSA key takes longer than the database lets one idle.
     */
    private synchronized void createFirst(SigningAlgorithm algorithm) {
        if (repository.published(algorithm).isEmpty()) {
            repository.createFirst(algorithm, algorithm.generate());
        }
    }

    private static Optional<SigningKey> among(List<SigningKey> keys, String id) {
        return keys.stream().filter(key -> key.id().equals(id)).findFirst();
    }

    private record Copy(List<SigningKey> keys, Instant readAt) {}
}
