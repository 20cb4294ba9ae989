package dev.latchkey.access.throttle;

import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.http.Clients;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts in PostgreSQL, so that all replicas share a limit. Call it outside a transaction: a count must not roll back. */
@ApplicationScoped
public class Throttle {
    private static final int MESSAGES_PER_RECIPIENT = 3;
    private static final Duration HOUR = Duration.ofHours(1);

    private final ThrottleConfig config;
    private final Vault vault;
    private final Clients clients;
    private final CounterRepository counters;

    Throttle(ThrottleConfig config, Vault vault, Clients clients, CounterRepository counters) {
        this.config = config;
        this.vault = vault;
        this.clients = clients;
        this.counters = counters;
    }

    /** Counts a message of this kind to an address or number, whether or not an account has it. */
    public void recipient(String kind, String recipient) {
        count(kind + " to " + recipient, MESSAGES_PER_RECIPIENT, HOUR);
    }

    /** Counts an action of the current client. */
    public void client(String action, int limit, Duration window) {
        count(ofClient(action), limit, window);
    }

    /** Counts a request to a route, or to a page's form that stands for it. */
    public void route(String name) {
        client(name, config.limit(), config.window());
    }

    /** Counts what strangers may have us store, at the pace that {@code THROTTLE_GLOBAL_LIMIT} allows on the API. */
    public void generously(String action) {
        client(action, config.globalLimit(), Duration.ofMinutes(1));
    }

    /** Counts only the wrong guesses. Each is counted first and then forgiven, so that parallel ones cannot slip through. */
    public <T> Optional<T> guess(String name, Supplier<Optional<T>> lookUp) {
        route(name);
        Optional<T> found = lookUp.get();
        if (found.isPresent() && config.enabled()) {
            counters.forgive(hashOf(ofClient(name)));
        }
        return found;
    }

    private String ofClient(String action) {
        return action + " from "
                + ClientKey.of(Objects.requireNonNull(clients.current().address()));
    }

    private byte[] hashOf(String key) {
        return vault.mac("throttle key", key);
    }

    /** Counts an action of whoever or whatever the key names. */
    public void count(String key, int limit, Duration window) {
        if (!config.enabled()) {
            return;
        }
        CounterRepository.Count count = counters.hit(hashOf(key), window);
        if (count.hits() > limit) {
            throw ApiException.rateLimited(count.left());
        }
    }
}
