package dev.latchkey.identity.challenge;

import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.EntityRepository;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ChallengeRepository extends EntityRepository<Challenge> {
    private final Sql sql;

    ChallengeRepository(Sql sql) {
        this.sql = sql;
    }

    public Challenge get(UUID id) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.notFound("token"));
    }

    /** Reads it again, and holds its row until the transaction ends. */
    public void lock(Challenge challenge) {
        getEntityManager().refresh(challenge, LockModeType.PESSIMISTIC_WRITE);
    }

    public Page<Challenge> matching(
            @Nullable UUID userId, @Nullable ChallengeType type, @Nullable Boolean used, PageRequest page) {
        Where where = new Where().andIfGiven("userId = ?", userId).andIfGiven("type = ?", type);
        return newest(used == null ? where : where.and(used ? "usedAt IS NOT NULL" : "usedAt IS NULL"), page);
    }

    IssuedChallenge issue(UUID userId, ChallengeType type, String target, String code, byte[] codeHash) {
        return sql.one(
                "SELECT * FROM auth.create_verification_token(?, ?, ?, ?, ?::interval)",
                row -> new IssuedChallenge(row.uuid("token_id"), row.text("token"), code, row.instant("valid_until")),
                userId,
                type,
                target,
                codeHash,
                type.lifetime());
    }

    Optional<Proof> peek(ChallengeType type, byte[] tokenHash) {
        return sql.first(
                "SELECT user_id, target FROM auth.open_verification_tokens WHERE type = ? AND token_hash = ?",
                Proof::read,
                type,
                tokenHash);
    }

    Optional<Proof> spendToken(ChallengeType type, byte[] tokenHash) {
        return sql.first("SELECT user_id, target FROM auth.validate_token(?, ?)", Proof::read, type, tokenHash);
    }

    /** Counts a wrong code, and spends a right one if asked to. */
    Optional<Proof> tryCode(UUID userId, ChallengeType type, List<byte[]> codeHashes, int maxAttempts, boolean spends) {
        return sql.first(
                        """
                WITH given (hashes, spends) AS (VALUES (?::text[], ?::boolean))
                UPDATE auth.open_verification_tokens
                SET attempts = attempts + (encode(code_hash, 'hex') <> ALL (hashes))::int,
                    used_at = CASE WHEN spends AND encode(code_hash, 'hex') = ANY (hashes) THEN now() END
                FROM given WHERE user_id = ? AND type = ? AND attempts < ?
                RETURNING user_id, target, encode(code_hash, 'hex') = ANY (hashes) AS is_right
                """,
                        row -> Optional.of(Proof.read(row)).filter(proof -> row.flag("is_right")),
                        codeHashes.stream().map(HexFormat.of()::formatHex).toList(),
                        spends,
                        userId,
                        type,
                        maxAttempts)
                .flatMap(proof -> proof);
    }

    void revoke(UUID userId, List<ChallengeType> types) {
        sql.update(
                "UPDATE auth.open_verification_tokens SET revoked_at = now() WHERE user_id = ? AND type = ANY (?)",
                userId,
                types);
    }

    /** Every user's. Returns their number. */
    public int revokeAll() {
        return sql.update(
                "UPDATE auth.verification_tokens SET revoked_at = now() WHERE used_at IS NULL AND revoked_at IS NULL AND expires_at > now()");
    }
}
