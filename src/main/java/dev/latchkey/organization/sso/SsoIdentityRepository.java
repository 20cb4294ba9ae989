package dev.latchkey.organization.sso;

import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.platform.db.Sql;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who a connection's subjects are here, and the sessions that it has opened. */
@ApplicationScoped
class SsoIdentityRepository {
    private final Sql sql;
    private final SessionRepository sessions;

    SsoIdentityRepository(Sql sql, SessionRepository sessions) {
        this.sql = sql;
        this.sessions = sessions;
    }

    Optional<UUID> userOf(UUID connectionId, String subject) {
        return sql.first(
                "SELECT user_id FROM auth.sso_identities WHERE connection_id = ? AND subject = ?",
                row -> row.uuid("user_id"),
                connectionId,
                subject);
    }

    boolean isLinked(UUID connectionId, UUID userId) {
        return sql.exists(
                "SELECT FROM auth.sso_identities WHERE connection_id = ? AND user_id = ?", connectionId, userId);
    }

    void link(UUID connectionId, String subject, UUID userId) {
        sql.update(
                "INSERT INTO auth.sso_identities (connection_id, subject, user_id) VALUES (?, ?, ?)",
                connectionId,
                subject,
                userId);
    }

    void unlink(UUID userId, UUID organizationId) {
        sql.update(
                "DELETE FROM auth.sso_identities WHERE user_id = ? AND connection_id = (SELECT id FROM auth.sso_connections WHERE organization_id = ?)",
                userId,
                organizationId);
    }

    List<SsoIdentity> ofUser(UUID userId) {
        return sql.list(
                """
                SELECT c.organization_id, c.issuer, i.subject, i.created_at
                FROM auth.sso_identities i JOIN auth.sso_connections c ON c.id = i.connection_id WHERE i.user_id = ?
                """,
                row -> new SsoIdentity(
                        row.uuid("organization_id"),
                        row.text("issuer"),
                        row.text("subject"),
                        row.instant("created_at")),
                userId);
    }

    void mark(UUID sessionId, UUID connectionId) {
        sql.update("UPDATE auth.sessions SET sso_connection_id = ? WHERE id = ?", connectionId, sessionId);
    }

    List<OpenedBy> liveSessionsOf(UUID userId) {
        return sql.list(
                "SELECT id, sso_connection_id FROM auth.sessions s WHERE user_id = ? AND grant_id IS NULL AND "
                        + sessions.liveCondition(),
                row -> new OpenedBy(row.uuid("id"), row.uuidOrNull("sso_connection_id")),
                userId);
    }

    /** It reads every user. An index would cost every deployment, for something that happens a few times a year. */
    List<UUID> signedInAt(String domain) {
        return sql.list("""
                SELECT id FROM auth.users u WHERE split_part(email, '@', 2) = ? AND deleted_at IS NULL
                AND (EXISTS (SELECT FROM auth.sessions WHERE user_id = u.id AND revoked_at IS NULL)
                     OR EXISTS (SELECT FROM auth.oauth_grants WHERE user_id = u.id))
                """, row -> row.uuid("id"), domain);
    }

    List<UUID> linkedWithServiceWideRoles() {
        return sql.list("""
                SELECT DISTINCT user_id FROM auth.sso_identities JOIN auth.user_roles USING (user_id)
                WHERE role_id <> (SELECT id FROM auth.roles WHERE name::text = 'user')
                """, row -> row.uuid("user_id"));
    }

    List<UUID> linkedWithOrganizationRole(UUID roleId) {
        return sql.list(
                "SELECT DISTINCT user_id FROM auth.sso_identities JOIN auth.memberships USING (user_id) WHERE role_id = ?",
                row -> row.uuid("user_id"),
                roleId);
    }

    record OpenedBy(UUID sessionId, @Nullable UUID connectionId) {}

    @RegisterForReflection
    record SsoIdentity(UUID organizationId, String issuer, String subject, Instant createdAt) {}
}
