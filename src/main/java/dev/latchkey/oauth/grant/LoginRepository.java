package dev.latchkey.oauth.grant;

import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

/** Which clients each session has signed in to. */
@ApplicationScoped
public class LoginRepository {
    private static final int BATCH = 200;

    private final Sql sql;
    private final SessionRepository sessions;

    LoginRepository(Sql sql, SessionRepository sessions) {
        this.sql = sql;
        this.sessions = sessions;
    }

    /** Returns whether this is the session's first grant to that client. */
    boolean add(UUID grantId) {
        return sql.update("""
                INSERT INTO auth.oauth_logins (session_id, client, sid, user_id, due_at)
                SELECT s.id, g.client, g.sid, g.user_id, s.expires_at
                FROM auth.oauth_grants g JOIN auth.sessions s ON s.id = g.session_id WHERE g.id = ?
                ON CONFLICT DO NOTHING
                """, grantId) > 0;
    }

    void move(UUID fromSession, UUID toSession) {
        sql.update(
                "UPDATE auth.oauth_logins SET session_id = ?, due_at = now() WHERE session_id = ?",
                toSession,
                fromSession);
    }

    /** Whether a client knows this session by that {@code sid}. */
    public boolean isKnownAs(UUID sessionId, UUID sid) {
        return sessionId.equals(sid)
                || sql.exists("SELECT FROM auth.oauth_logins WHERE session_id = ? AND sid = ?", sessionId, sid);
    }

    /** Removes a session's rows and returns them, so that only one caller gets each. */
    public List<Ended> take(UUID sessionId) {
        return sql.list(
                """
                DELETE FROM auth.oauth_logins l USING auth.oauth_clients c WHERE l.session_id = ? AND c.id = l.client
                RETURNING l.client, l.user_id, l.sid, c.backchannel_logout_uri IS NOT NULL AS is_listening
                """,
                row -> new Ended(row.uuid("client"), row.uuid("user_id"), row.uuid("sid"), row.flag("is_listening")),
                sessionId);
    }

    /** Some of the sessions that may be over by now. */
    public List<Due> due() {
        return sql.list(
                "SELECT session_id, user_id FROM auth.oauth_logins WHERE due_at <= now() ORDER BY due_at LIMIT ?",
                row -> new Due(row.uuid("session_id"), row.uuid("user_id")),
                BATCH);
    }

    /** Returns whether the session lives on. If so, it is looked at again when it would expire. */
    public boolean postponeIfLive(UUID sessionId) {
        return sql.update(
                        "UPDATE auth.oauth_logins l SET due_at = s.expires_at FROM auth.sessions s WHERE l.session_id = s.id AND s.id = ? AND "
                                + sessions.liveCondition(),
                        sessionId)
                > 0;
    }

    public record Ended(UUID client, UUID userId, UUID sid, boolean isListening) {}

    public record Due(UUID sessionId, UUID userId) {}
}
