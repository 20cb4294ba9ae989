package dev.latchkey.access.token;

import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.Pager;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Stores the signing keys, each algorithm's in a table of its own. The private halves are encrypted. */
@ApplicationScoped
class SigningKeyRepository {
    private static final String SEALED_AS = "signing key";
    private static final String VIEW = "id, algorithm, status, created_at, signs_from, published_until";

    private final Sql sql;
    private final Vault vault;
    private final Pager pager;

    SigningKeyRepository(Sql sql, Vault vault, Pager pager) {
        this.sql = sql;
        this.vault = vault;
        this.pager = pager;
    }

    /** Newest first. */
    List<SigningKey> published(SigningAlgorithm algorithm) {
        return sql.list(
                on(algorithm, """
                SELECT id, public_key, sealed_private_key, signs_from FROM {keys}
                WHERE revoked_at IS NULL AND (published_until IS NULL OR published_until > now()) ORDER BY signs_from DESC
                """),
                row -> new SigningKey(
                        row.text("id"),
                        algorithm.publicKey(row.bytes("public_key")),
                        algorithm.privateKey(vault.open(SEALED_AS, row.bytes("sealed_private_key"))),
                        row.instant("signs_from")));
    }

    boolean isPublished(UUID id) {
        return sql.exists(
                "SELECT FROM auth.signing_keys WHERE id = ? AND (published_until IS NULL OR published_until > now())",
                id);
    }

    /** Retired keys too. */
    Optional<PublicKey> unlessRevoked(UUID id) {
        return sql.first(
                "SELECT algorithm, public_key FROM auth.all_signing_keys WHERE id = ? AND revoked_at IS NULL",
                row -> row.constant("algorithm", SigningAlgorithm.class).publicKey(row.bytes("public_key")),
                id);
    }

    Page<SigningKeyView> list(PageRequest page) {
        return pager.page(VIEW, "auth.all_signing_keys", new Where(), page, SigningKeyRepository::view);
    }

    SigningKeyView get(UUID id) {
        return sql.first("SELECT " + VIEW + " FROM auth.all_signing_keys WHERE id = ?", SigningKeyRepository::view, id)
                .orElseThrow(() -> ApiException.notFound("signing key"));
    }

    @Transactional
    void createFirst(SigningAlgorithm algorithm, KeyPair pair) {
        sql.lock("signing keys");
        if (published(algorithm).isEmpty()) {
            insert(algorithm, pair, Duration.ZERO);
        }
    }

    /** Adds a key that signs after the delay. The keys before it stay published for the overlap beyond that. */
    @Transactional
    UUID createNext(SigningAlgorithm algorithm, Duration delay, Duration overlap) {
        sql.lock("signing keys");
        int replaced = sql.update(
                on(
                        algorithm,
                        "UPDATE {keys} SET published_until = clock_timestamp() + ?::interval WHERE published_until IS NULL"),
                delay.plus(overlap));
        return insert(algorithm, algorithm.generate(), replaced == 0 ? Duration.ZERO : delay);
    }

    /** If the key was signing, the next in line or a new one signs from now on; never an older one. */
    @Transactional
    void revoke(UUID id) {
        sql.lock("signing keys");
        SigningAlgorithm algorithm = SigningAlgorithm.valueOf(get(id).algorithm());
        boolean wasSigning = sql.exists(on(algorithm, """
                SELECT FROM (SELECT id FROM {keys} WHERE signs_from <= clock_timestamp() AND revoked_at IS NULL
                             ORDER BY signs_from DESC LIMIT 1) signer WHERE id = ?
                """), id);
        sql.update(on(algorithm, """
                UPDATE {keys} SET revoked_at = now(), published_until = least(published_until, now())
                WHERE id = ? AND revoked_at IS NULL
                """), id);
        if (wasSigning && !promoteNextInLine(algorithm)) {
            insert(algorithm, algorithm.generate(), Duration.ZERO);
        }
        // The revoked key may have been the one that the others were to give way to.
        sql.update(on(algorithm, """
                UPDATE {keys} SET published_until = NULL
                WHERE id = (SELECT id FROM {keys} WHERE revoked_at IS NULL ORDER BY signs_from DESC LIMIT 1)
                """));
    }

    private boolean promoteNextInLine(SigningAlgorithm algorithm) {
        return sql.update(on(algorithm, """
                UPDATE {keys} SET signs_from = clock_timestamp()
                WHERE id = (SELECT id FROM {keys} WHERE signs_from > clock_timestamp() AND revoked_at IS NULL
                            ORDER BY signs_from LIMIT 1)
                """)) > 0;
    }

    private UUID insert(SigningAlgorithm algorithm, KeyPair pair, Duration delay) {
        return sql.one(
                on(algorithm, """
                INSERT INTO {keys} (public_key, sealed_private_key, created_at, signs_from)
                VALUES (?, ?, clock_timestamp(), clock_timestamp() + ?::interval) RETURNING id
                """),
                row -> row.uuid("id"),
                pair.getPublic().getEncoded(),
                vault.seal(SEALED_AS, pair.getPrivate().getEncoded()),
                delay);
    }

    private static String on(SigningAlgorithm algorithm, String statement) {
        return statement.replace(
                "{keys}", algorithm == SigningAlgorithm.ES256 ? "auth.signing_keys" : "auth.rsa_signing_keys");
    }

    private static SigningKeyView view(Row row) {
        return new SigningKeyView(
                row.uuid("id"),
                row.text("algorithm"),
                row.text("status"),
                row.instant("created_at"),
                row.instant("signs_from"),
                row.instantOrNull("published_until"));
    }
}
