package dev.latchkey.identity.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;

/** Hashes that came from other systems. Our own Argon2id of earlier settings is checked as one of them. */
@ApplicationScoped
public class ImportedHashes {
    private static final Logger LOG = Logger.getLogger(ImportedHashes.class);

    /** Sets an imported bcrypt apart from ours: its password was not normalised, and may have been cut at 72 bytes. */
    private static final String FOREIGN_BCRYPT = "bcrypt$";

    private final HashMemory memory;

    ImportedHashes(HashMemory memory) {
        this.memory = memory;
    }

    /** The form to store. A hash that cannot be checked here gives an {@link IllegalArgumentException} that says why. */
    public String accept(String hash) {
        long needed = HashForms.parse(hash).kibibytes();
        if (needed > memory.budget()) {
            throw new IllegalArgumentException(tooCostly(needed));
        }
        return isImported(hash) ? hash : FOREIGN_BCRYPT + hash;
    }

    /** A stored hash as other systems read it. */
    public static String portable(String stored) {
        return stored.startsWith(FOREIGN_BCRYPT) ? stored.substring(FOREIGN_BCRYPT.length()) : stored;
    }

    static boolean isImported(String stored) {
        return !stored.startsWith("$2");
    }

    /** False where the real password may differ from this one past the 72 bytes that the hash has seen. */
    static boolean provesAllOf(String password, String stored) {
        return !stored.startsWith(FOREIGN_BCRYPT) || password.getBytes(UTF_8).length < PasswordRules.MAX_BYTES;
    }

    boolean matches(String password, String stored) {
        ForeignHash hash = HashForms.parse(stored);
        if (hash.kibibytes() > memory.budget()) {
            LOG.errorf("An imported password hash %s", tooCostly(hash.kibibytes()));
            throw new ApiException(ErrorCode.UNAVAILABLE, "This password cannot be checked now. Reset it to sign in.");
        }
        return memory.spend(
                (int) hash.kibibytes(),
                () -> PasswordRules.spellings(password)
                        .anyMatch(spelling -> hash.check().test(spelling.getBytes(UTF_8))));
    }

    private String tooCostly(long kibibytes) {
        return "costs " + (kibibytes + 1023) / 1024 + " MiB to check, and this service allows " + memory.budget() / 1024
                + " MiB: half of its heap (-Xmx), up to 256 MiB";
    }
}
