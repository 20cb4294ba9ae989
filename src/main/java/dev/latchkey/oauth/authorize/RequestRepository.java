package dev.latchkey.oauth.authorize;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.http.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class RequestRepository {
    /** Long enough to sign up and read a mail on the way. */
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    private static final String COLUMNS =
            "id, client, request, created_at, expires_at, ticket_hash IS NOT NULL AS is_decided, session_id";
    private static final String SELECT =
            "SELECT " + COLUMNS + " FROM auth.oauth_requests WHERE expires_at > now() AND ";

    private final Sql sql;
    private final Json json;

    RequestRepository(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    UUID insert(UUID client, AuthorizationRequest request, String browser) {
        return sql.one("""
                INSERT INTO auth.oauth_requests (client, request, browser_hash, expires_at)
                VALUES (?, ?::jsonb, ?, now() + ?::interval) RETURNING id
                """, row -> row.uuid("id"), client, json.write(request), Digests.sha256(browser), LIFETIME);
    }

    Optional<StoredRequest> findUndecided(UUID id) {
        return sql.first(SELECT + "id = ? AND ticket_hash IS NULL", this::read, id);
    }

    /** A request that has been decided is found only with its ticket, and one that has not only without. */
    Optional<StoredRequest> find(UUID id, String browser, @Nullable String ticket) {
        return sql.first(
                SELECT + "id = ? AND browser_hash = ? AND ticket_hash IS NOT DISTINCT FROM ?::bytea",
                this::read,
                id,
                Digests.sha256(browser),
                ticket == null ? null : Digests.sha256(ticket));
    }

    boolean awaitsRecentSignin(String browser) {
        return sql.exists(SELECT + "browser_hash = ? AND request #>> '{demands,max_age}' IS NOT NULL", (Object)
                Digests.sha256(browser));
    }

    /** Returns whether it was still undecided. */
    boolean decide(UUID id, String ticket, @Nullable UUID approvingSession) {
        return sql.update(
                        "UPDATE auth.oauth_requests SET ticket_hash = ?, session_id = ?::uuid WHERE id = ? AND ticket_hash IS NULL",
                        Digests.sha256(ticket),
                        approvingSession,
                        id)
                > 0;
    }

    /** Returns whether it was still there. */
    boolean spend(UUID id) {
        return sql.update("DELETE FROM auth.oauth_requests WHERE id = ?", id) > 0;
    }

    /** Those whose hints name this user. */
    void deleteAbout(UUID userId) {
        sql.update("""
                DELETE FROM auth.oauth_requests r USING auth.users u
                WHERE u.id = ? AND (r.request #>> '{demands,user_id}' = u.id::text
                                    OR lower(r.request #>> '{demands,login_hint}') IN (u.email::text, u.username::text))
                """, userId);
    }

    private StoredRequest read(Row row) {
        return new StoredRequest(
                row.uuid("id"),
                row.uuid("client"),
                json.read(row.text("request"), AuthorizationRequest.class),
                row.instant("created_at"),
                row.instant("expires_at"),
                row.flag("is_decided"),
                row.uuidOrNull("session_id"));
    }
}
