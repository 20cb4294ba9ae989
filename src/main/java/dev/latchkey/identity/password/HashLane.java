package dev.latchkey.identity.password;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Runs one hash per core, or as many as Argon2id has memory for, and lets a bounded number wait, so that a burst of
 * sign-ins cannot starve cheap requests. Never enter it with a transaction open: the wait would hold a connection.
 */
@ApplicationScoped
class HashLane {
    /** Under half of the worker threads. */
    private static final int MAX_WAITING = 64;

    private final Semaphore places;
    private final Semaphore turns;

    HashLane(PasswordConfig config, MeterRegistry metrics) {
        int width = config.laneWidth(Runtime.getRuntime().availableProcessors(), HashMemory.laneKibibytes());
        places = new Semaphore(width + MAX_WAITING);
        turns = new Semaphore(width, true);
        Gauge.builder("latchkey.hash.queue", turns, Semaphore::getQueueLength)
                .description("Password hashes that wait for a core")
                .register(metrics);
    }

    /** Observing the start makes the gauge exist before the first hash. */
    void start(@Observes StartupEvent start) {}

    <T> T run(Supplier<T> hashing) {
        if (!places.tryAcquire()) {
            throw new ApiException(ErrorCode.UNAVAILABLE, "Too many passwords are being checked. Try again.");
        }
        turns.acquireUninterruptibly();
        try {
            return hashing.get();
        } finally {
            turns.release();
            places.release();
        }
    }
}
