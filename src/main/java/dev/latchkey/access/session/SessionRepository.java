package dev.latchkey.access.session;

import dev.latchkey.access.device.Device;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.http.Place;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.Pager;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SessionRepository {
    private static final String COLUMNS = Account.COLUMNS + ", " + Session.COLUMNS;

    /** A retry finds the successor already in place, and changes neither it nor the start of the grace. */
    private static final String ROTATE = """
            WITH given (family, presented, successor, grace) AS (VALUES (?::bytea, ?::bytea, ?::bytea, ?::interval)),
            s AS (
                UPDATE auth.sessions s
                SET refresh_hash = successor, last_used_at = now(), expires_at = %s,
                    rotated_at = CASE WHEN refresh_hash = presented THEN clock_timestamp() ELSE rotated_at END
                FROM given
                WHERE family_hash = family AND %s
                  AND (refresh_hash = presented OR refresh_hash = successor AND rotated_at > clock_timestamp() - grace)
                RETURNING s.*)
            SELECT
            """ + COLUMNS + " FROM s JOIN auth.accounts a ON a.id = s.user_id";

    private final Sql sql;
    private final Pager pager;
    private final String live;
    private final String authenticate;
    private final String rotate;

    SessionRepository(Sql sql, Pager pager, SessionConfig config) {
        this.sql = sql;
        this.pager = pager;
        Optional<String> latestEnd =
                config.maxAge().map(age -> "s.created_at + interval '" + age.toSeconds() + " seconds'");
        // The age is asked too, for sessions that were opened before it was set.
        live = "s.revoked_at IS NULL AND s.expires_at > now()"
                + latestEnd.map(end -> " AND " + end + " > now()").orElse("");
        authenticate = "SELECT " + COLUMNS
                + " FROM auth.sessions s JOIN auth.accounts a ON a.id = s.user_id WHERE s.id = ? AND " + live;
        rotate = ROTATE.formatted(
                latestEnd.map(end -> "least(now() + lifetime, " + end + ")").orElse("now() + lifetime"), live);
    }

    /** The condition under which a row of {@code auth.sessions s} has not ended. */
    public String liveCondition() {
        return live;
    }

    Session create(UUID userId, RefreshToken token, Duration lifetime, List<String> amr, Device device) {
        Place place = device.location();
        return sql.one(
                "SELECT " + Session.COLUMNS
                        + " FROM auth.create_session(?, ?, ?, ?::interval, ?, ?, ?, ?, ?::inet, ?, ?, ?, ?) s",
                Session::read,
                userId,
                token.familyHash(),
                token.hash(),
                lifetime,
                amr,
                device.id(),
                device.type(),
                device.name(),
                device.ipAddress(),
                device.userAgent(),
                place.city(),
                place.state(),
                place.country());
    }

    public Optional<LiveSession> findLive(UUID sessionId) {
        return sql.firstRepeatable(authenticate, LiveSession::read, sessionId);
    }

    public Page<Session> liveOf(UUID userId, PageRequest page) {
        Where where = new Where().and("s.user_id = ? AND " + live, userId);
        return pager.page(Session.COLUMNS, "auth.sessions s", where, page, Session::read);
    }

    public List<Session> allOf(UUID userId) {
        return sql.list(
                "SELECT " + Session.COLUMNS + " FROM auth.sessions s WHERE s.user_id = ? ORDER BY s.created_at DESC",
                Session::read,
                userId);
    }

    public Optional<LiveSession> rotate(RefreshToken presented, RefreshToken successor, Duration grace) {
        Object[] arguments = {presented.familyHash(), presented.hash(), successor.hash(), grace};
        // With no grace, a second run would count as reuse.
        return grace.isZero()
                ? sql.first(rotate, LiveSession::read, arguments)
                : sql.firstRepeatable(rotate, LiveSession::read, arguments);
    }

    public Optional<Owner> ownerOf(RefreshToken token) {
        return sql.first(
                "SELECT id, user_id, revoked_at IS NULL AND NOT (" + live
                        + ") AS expired FROM auth.sessions s WHERE family_hash = ?",
                row -> new Owner(row.uuid("user_id"), row.uuid("id"), row.flag("expired")),
                (Object) token.familyHash());
    }

    /** Makes a membership the session's active one, or with null leaves it none. */
    public Optional<Session> actAs(UUID sessionId, @Nullable UUID membershipId) {
        return sql.first(
                "UPDATE auth.sessions s SET membership_id = ?::uuid WHERE s.id = ? AND " + live + " RETURNING "
                        + Session.COLUMNS,
                Session::read,
                membershipId,
                sessionId);
    }

    public void touch(UUID sessionId) {
        sql.update("UPDATE auth.sessions SET last_used_at = now() WHERE id = ?", sessionId);
    }

    /**
     * With a crowd, many requests are their session's first in a minute, so this one does not wait for the disk. Call it
     * outside a transaction, whose commit would not wait either.
     */
    public void touchInPassing(UUID sessionId) {
        sql.firstRepeatable("""
                UPDATE auth.sessions SET last_used_at = now() WHERE id = ?
                RETURNING set_config('synchronous_commit', 'off', true)
                """, row -> true, sessionId);
    }

    /** The methods that end sessions return the ids of those that were live. */
    List<UUID> end(UUID userId, UUID sessionId, EndReason reason) {
        return endWhere(userId, new Where().and("s.id = ?", sessionId), reason);
    }

    List<UUID> endAllBut(UUID userId, @Nullable UUID spared, EndReason reason) {
        return endWhere(userId, new Where().andIfGiven("s.id <> ?", spared), reason);
    }

    List<UUID> evictBeyond(UUID userId, int mostRecent) {
        Where surplus = new Where()
                .and(
                        "s.id = ANY (ARRAY(SELECT id FROM auth.sessions s WHERE user_id = ? AND grant_id IS NULL AND "
                                + live + " ORDER BY last_used_at DESC OFFSET ?))",
                        userId,
                        mostRecent);
        return endWhere(userId, surplus, EndReason.EVICTED);
    }

    /** One statement and no event for each session, as there may be millions. Returns their number. */
    public int endEveryones(EndReason reason) {
        return sql.update("UPDATE auth.sessions s SET revoked_at = now(), revoked_reason = ? WHERE " + live, reason);
    }

    private List<UUID> endWhere(UUID userId, Where which, EndReason reason) {
        Where where = which.and("s.user_id = ? AND " + live, userId);
        return sql.list(
                "UPDATE auth.sessions s SET revoked_at = now(), revoked_reason = ? " + where.clause()
                        + "RETURNING s.id",
                row -> row.uuid("id"),
                Stream.concat(Stream.of(reason), Arrays.stream(where.arguments()))
                        .toArray());
    }

    public record Owner(UUID userId, UUID sessionId, boolean expired) {}
}
