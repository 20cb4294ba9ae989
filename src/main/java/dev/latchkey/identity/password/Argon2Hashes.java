package dev.latchkey.identity.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.Randomness;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.ref.SoftReference;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.FixedBlockPool;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Argon2id (RFC 9106) at today's settings, as PHC strings. Call it in the {@link HashLane}, which bounds its memory. */
@ApplicationScoped
class Argon2Hashes {
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;

    /** Bouncy Castle takes a few blocks to work in, beside those that it fills. */
    private static final int SPARE_BLOCKS = 8;

    /**
     * One for each hash that has run at once. Fresh blocks would be copied by every collection that met a hash. The pool
     * wipes what it gets back, and gives way if the heap runs short.
     */
    private final Deque<SoftReference<FixedBlockPool>> idlePools = new ConcurrentLinkedDeque<>();

    private final PasswordConfig config;
    private final HashMemory memory;
    private final Randomness randomness;
    private final String prefix;
    private final Pattern form;

    Argon2Hashes(PasswordConfig config, HashMemory memory, Randomness randomness) {
        this.config = config;
        this.memory = memory;
        this.randomness = randomness;
        prefix = "$argon2id$v=19$m=" + config.kibibytes() + ",t=" + config.passes() + ",p=1$";
        form = Pattern.compile(Pattern.quote(prefix) + "([A-Za-z0-9+/]{22})\\$([A-Za-z0-9+/]{43})");
    }

    String hash(String password) {
        byte[] salt = randomness.bytes(SALT_BYTES);
        return written(salt, derive(PasswordRules.normalize(password), salt));
    }

    /** Costs what a real hash does, and is nobody's. */
    String decoy() {
        return written(new byte[SALT_BYTES], new byte[HASH_BYTES]);
    }

    boolean isCurrent(String hash) {
        return form.matcher(hash).matches();
    }

    /** Both spellings are tried, as an imported hash may have today's parameters: Keycloak's do. */
    boolean matches(String password, String currentHash) {
        Matcher parts = form.matcher(currentHash);
        if (!parts.matches()) {
            throw new IllegalArgumentException("The hash has other parameters than today's");
        }
        byte[] salt = Base64.getDecoder().decode(parts.group(1));
        byte[] expected = Base64.getDecoder().decode(parts.group(2));
        return PasswordRules.spellings(password)
                .anyMatch(spelling -> MessageDigest.isEqual(derive(spelling, salt), expected));
    }

    private byte[] derive(String password, byte[] salt) {
        return memory.spend(config.kibibytes(), () -> {
            FixedBlockPool pool = takePool();
            byte[] derived = ForeignHash.runArgon2(
                    new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                            .withMemoryAsKB(config.kibibytes())
                            .withIterations(config.passes())
                            .withParallelism(1)
                            .withSalt(salt)
                            .withBlockPool(pool),
                    password.getBytes(UTF_8),
                    HASH_BYTES);
            idlePools.push(new SoftReference<>(pool));
            return derived;
        });
    }

    private FixedBlockPool takePool() {
        SoftReference<FixedBlockPool> idle = idlePools.poll();
        FixedBlockPool pool = idle == null ? null : idle.get();
        return pool == null ? new FixedBlockPool(config.kibibytes() + SPARE_BLOCKS) : pool;
    }

    private String written(byte[] salt, byte[] hash) {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return prefix + base64.encodeToString(salt) + "$" + base64.encodeToString(hash);
    }
}
