package dev.latchkey.oauth.grant;

import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class GrantRepository {
    private static final String OUTLIVES_SESSION = "'offline_access' = ANY (g.scopes) AND g.last_used_at IS NOT NULL";
    private static final String CLIENT_IS_ENABLED =
            "EXISTS (SELECT FROM auth.oauth_clients c WHERE c.id = g.client AND c.enabled)";
    private static final String ROTATE = """
            WITH given (family, presented, successor, grace) AS (VALUES (?::bytea, ?::bytea, ?::bytea, ?::interval))
            UPDATE auth.oauth_grants
            SET refresh_hash = successor, last_used_at = now(), expires_at = now() + ?::interval,
                rotated_at = CASE WHEN refresh_hash = presented THEN clock_timestamp() ELSE rotated_at END
            FROM given
            WHERE family_hash = family
              AND (refresh_hash = presented OR refresh_hash = successor AND rotated_at > clock_timestamp() - grace)
            RETURNING 1
            """;

    private final Sql sql;
    private final String live;
    private final String liveById;
    private final String liveByFamily;

    GrantRepository(Sql sql, SessionRepository sessions) {
        this.sql = sql;
        live = """
                g.expires_at > now() AND %1$s
                AND (%2$s OR EXISTS (SELECT FROM auth.sessions s WHERE s.id = g.session_id AND %3$s))
                AND ('account' <> ALL (g.scopes) OR g.last_used_at IS NULL
                     OR EXISTS (SELECT FROM auth.sessions s WHERE s.grant_id = g.id AND %3$s))
                """.formatted(CLIENT_IS_ENABLED, OUTLIVES_SESSION, sessions.liveCondition());
        String select = "SELECT " + OAuthGrant.COLUMNS
                + " FROM auth.oauth_grants g JOIN auth.accounts a ON a.id = g.user_id WHERE " + live;
        liveById = select + " AND g.id = ?";
        liveByFamily = select + " AND g.family_hash = ?";
    }

    /** The condition under which a row of {@code auth.oauth_grants g} has not ended. */
    String liveCondition() {
        return live;
    }

    UUID insert(UUID client, Session session, Access access, @Nullable UUID membershipId, Duration lifetime) {
        return sql.one(
                """
                INSERT INTO auth.oauth_grants (user_id, client, session_id, sid, scopes, resources, auth_time, amr, membership_id, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?::uuid, now() + ?::interval) RETURNING id
                """,
                row -> row.uuid("id"),
                session.userId(),
                client,
                session.id(),
                session.id(),
                access.scopes(),
                access.resources(),
                session.createdAt(),
                session.amr(),
                membershipId,
                lifetime);
    }

    Optional<OAuthGrant> findLive(UUID id) {
        return sql.firstRepeatable(liveById, OAuthGrant::read, id);
    }

    Optional<OAuthGrant> findLive(RefreshToken anyOfItsTokens) {
        return sql.firstRepeatable(liveByFamily, OAuthGrant::read, (Object) anyOfItsTokens.familyHash());
    }

    boolean isNewest(RefreshToken token) {
        return sql.exists(
                "SELECT FROM auth.oauth_grants WHERE family_hash = ? AND refresh_hash = ?",
                token.familyHash(),
                token.hash());
    }

    void activate(UUID id, @Nullable RefreshToken token, Duration lifetime) {
        sql.update("""
                UPDATE auth.oauth_grants
                SET family_hash = ?, refresh_hash = ?, rotated_at = now(), last_used_at = now(), expires_at = now() + ?::interval
                WHERE id = ?
                """, token == null ? null : token.familyHash(), token == null ? null : token.hash(), lifetime, id);
    }

    /** A retry finds the successor already in place, and changes neither it nor the start of the grace. */
    boolean rotate(RefreshToken presented, RefreshToken successor, Duration grace, Duration lifetime) {
        Object[] arguments = {presented.familyHash(), presented.hash(), successor.hash(), grace, lifetime};
        // With no grace, a second run would count as reuse.
        return grace.isZero()
                ? sql.exists(ROTATE, arguments)
                : sql.firstRepeatable(ROTATE, row -> true, arguments).isPresent();
    }

    boolean delete(UUID id) {
        return sql.update("DELETE FROM auth.oauth_grants WHERE id = ?", id) > 0;
    }

    int deleteOf(UUID userId, @Nullable UUID client) {
        Where where = new Where().and("user_id = ?", userId).andIfGiven("client = ?", client);
        return sql.update("DELETE FROM auth.oauth_grants" + where.clause(), where.arguments());
    }

    void deleteAllButOf(UUID userId, List<UUID> sessions) {
        sql.update("""
                DELETE FROM auth.oauth_grants g WHERE user_id = ? AND NOT EXISTS (
                    SELECT FROM auth.sessions s WHERE s.id = ANY (?::uuid[]) AND (s.id = g.session_id OR s.grant_id = g.id))
                """, userId, sessions);
    }

    void deleteEveryones() {
        sql.update("DELETE FROM auth.oauth_grants");
    }

    void deleteEndingWith(UUID sessionId) {
        sql.update(
                "DELETE FROM auth.oauth_grants g WHERE session_id = ? AND NOT (" + OUTLIVES_SESSION + ")", sessionId);
    }

    /** Those that hold one of these scopes or, if the client is disabled, all. */
    void deleteOfClient(UUID client, List<String> lostScopes) {
        sql.update(
                "DELETE FROM auth.oauth_grants g WHERE client = ? AND (scopes && ?::text[] OR NOT " + CLIENT_IS_ENABLED
                        + ")",
                client,
                lostScopes);
    }

    void move(UUID fromSession, UUID toSession) {
        sql.update("UPDATE auth.oauth_grants SET session_id = ? WHERE session_id = ?", toSession, fromSession);
    }
}
