package dev.latchkey.access.token;

import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces the signing key so that no verifier meets a token whose key it cannot know. */
@ApplicationScoped
public class KeyRotation {
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(20);

    /** A replica's copy of the keys may be ten seconds old, and a verifier keeps that for as long as it is told to. */
    private static final Duration NOTICE =
            Duration.ofSeconds(10 + JwksResource.CACHE_SECONDS).plus(CLOCK_SKEW);

    private final SigningKeyRepository repository;
    private final SigningKeys keys;
    private final TokenConfig config;
    private final Event<Rotated> rotated;

    KeyRotation(SigningKeyRepository repository, SigningKeys keys, TokenConfig config, Event<Rotated> rotated) {
        this.repository = repository;
        this.keys = keys;
        this.config = config;
        this.rotated = rotated;
    }

    public Page<SigningKeyView> list(PageRequest page) {
        return repository.list(page);
    }

    /** With no algorithm named, each that has a key. Returns the new keys, that of access tokens first. */
    @Transactional
    public List<SigningKeyView> rotate(@Nullable SigningAlgorithm only) {
        List<SigningKeyView> next = Stream.of(SigningAlgorithm.values())
                .filter(algorithm ->
                        only == null ? !repository.published(algorithm).isEmpty() : algorithm == only)
                .map(algorithm -> repository.get(repository.createNext(
                        algorithm, NOTICE, config.lifetime().plus(CLOCK_SKEW))))
                .toList();
        rotated.fire(new Rotated());
        return next;
    }

    /** For a leaked key. There is no notice: a verifier that meets the next key too early must fetch the set again. */
    @Transactional
    public SigningKeyView revoke(UUID id) {
        repository.revoke(id);
        rotated.fire(new Rotated());
        return repository.get(id);
    }

    void publishAtOnce(@Observes(during = TransactionPhase.AFTER_SUCCESS) Rotated rotation) {
        keys.expire();
    }

    record Rotated() {}
}
