package dev.latchkey.platform.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.MasterKeyRepository.Phase;
import dev.latchkey.platform.crypto.MasterKeyRepository.Stored;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.StartOrder;
import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * This replica's copy of the master keys. The newest is stored under {@code AUTH_SECRET} and the others under it, so a
 * change of that secret rewrites one row. The copy is read again on use, not on a timer, as a frozen instance has none.
 */
@ApplicationScoped
public class Keyring {
    private static final Logger LOG = Logger.getLogger(Keyring.class);
    private static final Duration MAX_AGE = Duration.ofSeconds(2);
    private static final Duration NOTICE = MAX_AGE.multipliedBy(2);
    private static final String FORMER = "former master key";
    private static final String MISFIT =
            "AUTH_SECRET does not fit this database. To change it, give the one that fits as AUTH_SECRET_PREVIOUS.";

    private volatile boolean isLockedOut;
    private volatile Copy copy = new Copy(List.of(), Phase.DONE, Instant.EPOCH);

    private final SecretConfig config;
    private final MasterKeyRepository repository;
    private final Randomness randomness;

    Keyring(SecretConfig config, MasterKeyRepository repository, Randomness randomness) {
        this.config = config;
        this.repository = repository;
        this.randomness = randomness;
    }

    void load(@Observes @Priority(StartOrder.MASTER_KEY) StartupEvent start) {
        Stored stored = repository.find().orElseGet(() -> {
            repository.offer(wrap(randomness.bytes(MasterKey.BYTES)));
            return repository.find().orElseThrow();
        });
        if (unwrap(config.secret(), stored.sealed()).isEmpty()) {
            byte[] key = config.previous()
                    .flatMap(previous -> unwrap(previous, stored.sealed()))
                    .orElseThrow(() -> new ConfigurationException(MISFIT));
            repository.rewrap(stored.version(), wrap(key));
            LOG.info("The database now uses the new AUTH_SECRET; AUTH_SECRET_PREVIOUS can be removed");
        }
        adopt(stored, Instant.now());
    }

    /** Why a start would be refused, if it would. It changes nothing. */
    public Optional<String> problemWithSecret() {
        return repository
                .findBeforeMigrations()
                .filter(wrapped -> unwrapWithEither(wrapped).isEmpty())
                .map(wrapped -> MISFIT);
    }

    /** Every key, newest first, as the database has them now. */
    public List<MasterKey> latest() {
        return reload().keys();
    }

    /**
     * Announces a new key, and returns it. This replica learns of it as the others do, after the commit: so ask for no
     * key later in the same transaction.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public MasterKey announceNext() {
        Stored stored = repository.lock();
        if (unwrap(config.secret(), stored.sealed()).isEmpty()) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "This replica has an old AUTH_SECRET. Finish the roll-out of the new one first.");
        }
        if (stored.phase() == Phase.ANNOUNCED || stored.phase() == Phase.SWITCHING) {
            throw new ApiException(ErrorCode.CONFLICT, "The master key was rotated a moment ago.");
        }
        MasterKey next = new MasterKey(stored.version() + 1, randomness.bytes(MasterKey.BYTES));
        open(stored)
                .forEach(former ->
                        repository.keepFormer(former.version(), next.seal(FORMER, former.bytes(), randomness)));
        repository.announce(next.version(), wrap(next.bytes()), NOTICE);
        return next;
    }

    boolean isLockedOut() {
        return isLockedOut;
    }

    /** An event loop must not wait for the database, and gets the copy as it is. */
    Copy current() {
        Copy known = copy;
        return known.readAt().plus(MAX_AGE).isAfter(Instant.now()) || !BlockingOperationControl.isBlockingAllowed()
                ? known
                : reload();
    }

    Copy reload() {
        Instant asked = Instant.now();
        return adopt(repository.find().orElseThrow(), asked);
    }

    private Copy adopt(Stored stored, Instant readAt) {
        List<MasterKey> known = copy.keys();
        Copy fresh = new Copy(known.size() == stored.version() ? known : open(stored), stored.phase(), readAt);
        copy = fresh;
        isLockedOut = false;
        return fresh;
    }

    private List<MasterKey> open(Stored stored) {
        MasterKey newest = unwrapWithEither(stored.sealed())
                .map(key -> new MasterKey(stored.version(), key))
                .orElseThrow(this::outdated);
        List<MasterKey> keys = new ArrayList<>(List.of(newest));
        for (String sealed : stored.former()) {
            keys.add(new MasterKey(
                    stored.version() - keys.size(),
                    newest.open(FORMER, HexFormat.of().parseHex(sealed)).orElseThrow()));
        }
        return List.copyOf(keys);
    }

    private ApiException outdated() {
        if (!isLockedOut) {
            LOG.error("The master key was rotated under another AUTH_SECRET. Restart this replica with that one.");
        }
        isLockedOut = true;
        return new ApiException(ErrorCode.UNAVAILABLE);
    }

    private byte[] wrap(byte[] key) {
        return AesGcm.seal(wrappingKey(config.secret()), key, randomness);
    }

    private Optional<byte[]> unwrapWithEither(String sealed) {
        return unwrap(config.secret(), sealed).or(() -> config.previous().flatMap(old -> unwrap(old, sealed)));
    }

    private static Optional<byte[]> unwrap(String secret, String sealed) {
        return AesGcm.open(wrappingKey(secret), HexFormat.of().parseHex(sealed));
    }

    private static byte[] wrappingKey(String secret) {
        return Digests.deriveKey(secret.getBytes(UTF_8), "master key");
    }

    /** The keys are newest first. */
    record Copy(List<MasterKey> keys, Phase phase, Instant readAt) {
        MasterKey newest() {
            return keys.get(0);
        }

        MasterKey inUse() {
            return keys.get(phase == Phase.ANNOUNCED ? 1 : 0);
        }

        Optional<byte[]> open(String purpose, byte[] sealed) {
            return keys.stream()
                    .flatMap(key -> key.open(purpose, sealed).stream())
                    .findFirst();
        }
    }
}
