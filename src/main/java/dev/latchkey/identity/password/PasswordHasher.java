package dev.latchkey.identity.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.jspecify.annotations.Nullable;

/**
 * Writes the kind of hash that {@code PASSWORD_HASH} names, and verifies every kind. Elytron writes bcrypt, and Bouncy
 * Castle verifies it, as that is faster and reads every bcrypt prefix.
 */
@ApplicationScoped
public class PasswordHasher {
    private final HashLane lane;
    private final ImportedHashes imported;
    private final Argon2Hashes argon2;
    private final boolean writesArgon2;
    private final int cost;
    private final String bcryptPrefix;
    private final String decoy;

    PasswordHasher(HashLane lane, ImportedHashes imported, Argon2Hashes argon2, PasswordConfig config) {
        this.imported = imported;
        this.lane = lane;
        this.argon2 = argon2;
        this.writesArgon2 = config.kind() == PasswordConfig.Kind.ARGON2ID;
        this.cost = config.cost();
        this.bcryptPrefix = "$2a$" + cost + "$";
        this.decoy = writesArgon2 ? argon2.decoy() : bcryptPrefix + ".".repeat(53);
    }

    /** Whether bcrypt would see all of it. */
    public static boolean fits(String password) {
        return PasswordRules.normalize(password).getBytes(UTF_8).length <= PasswordRules.MAX_BYTES;
    }

    /** No policy is applied: a password that someone chooses goes through {@link NewPasswords}. */
    public String hash(String password) {
        return lane.run(() ->
                writesArgon2 ? argon2.hash(password) : BcryptUtil.bcryptHash(PasswordRules.normalize(password), cost));
    }

    /** With no hash it does the same work, so that an unknown user takes as long as a known one. */
    boolean matches(String password, @Nullable String hash) {
        if (hash != null && lane.run(() -> check(password, hash))) {
            return true;
        }
        // A cheap hash of another kind must not refuse sooner than an unknown user is refused.
        if (hash == null || (writesArgon2 ? !isCurrent(hash) : ImportedHashes.isImported(hash))) {
            lane.run(() -> check(password, decoy));
        }
        return false;
    }

    /** Whether a hash that this password matched can give way to a current one. A password is never cut to fit. */
    boolean shouldReplace(String hash, String password) {
        return !isCurrent(hash) && (writesArgon2 || fits(password)) && ImportedHashes.provesAllOf(password, hash);
    }

    private boolean isCurrent(String hash) {
        return writesArgon2 ? argon2.isCurrent(hash) : hash.startsWith(bcryptPrefix);
    }

    private boolean check(String password, String hash) {
        if (writesArgon2 && argon2.isCurrent(hash)) {
            return argon2.matches(password, hash);
        }
        if (ImportedHashes.isImported(hash)) {
            return imported.matches(password, hash);
        }
        return OpenBSDBCrypt.checkPassword(
                        hash, PasswordRules.normalize(password).getBytes(UTF_8))
                && fits(password);
    }
}
