package dev.latchkey.signin.mfa;

import dev.latchkey.access.device.TrustedDevices;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.crypto.Vault;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jboss.aerogear.security.otp.api.Base32;

/** Makes, encrypts and decrypts what an {@link MfaSecret} holds. */
@ApplicationScoped
class MfaSecrets {
    static final String SECRET = "mfa secret";
    static final String BACKUP_CODES = "mfa backup codes";

    /** 160 bits, as RFC 4226 recommends. */
    private static final int SECRET_BYTES = 20;

    private final MfaSecretRepository repository;
    private final Vault vault;
    private final Randomness randomness;
    private final TrustedDevices trusted;

    MfaSecrets(MfaSecretRepository repository, Vault vault, Randomness randomness, TrustedDevices trusted) {
        this.repository = repository;
        this.vault = vault;
        this.randomness = randomness;
        this.trusted = trusted;
    }

    /** Replaces the user's secret with a new one that has no backup codes, and returns it. */
    String renew(UUID userId) {
        String secret = Base32.encode(randomness.bytes(SECRET_BYTES));
        repository.remove(userId);
        MfaSecret stored = new MfaSecret();
        stored.userId = userId;
        stored.sealedSecret = vault.seal(SECRET, secret);
        keep(stored, BackupCodes.NONE);
        repository.persist(stored);
        return secret;
    }

    Optional<MfaSecret> find(UUID userId) {
        return repository.findByIdOptional(userId);
    }

    void delete(UUID userId) {
        trusted.endAll(userId);
        repository.remove(userId);
    }

    String secretOf(MfaSecret stored) {
        return vault.openText(SECRET, stored.sealedSecret);
    }

    BackupCodes backupCodesOf(MfaSecret stored) {
        return BackupCodes.parse(vault.openText(BACKUP_CODES, stored.sealedBackupCodes));
    }

    BackupCodes renewBackupCodes(UUID userId) {
        trusted.endAll(userId);
        BackupCodes fresh = BackupCodes.fresh(randomness);
        find(userId).ifPresent(stored -> keep(stored, fresh));
        return fresh;
    }

    void keep(MfaSecret stored, BackupCodes codes) {
        stored.sealedBackupCodes = vault.seal(BACKUP_CODES, codes.text());
    }
}
