package dev.latchkey.organization.sso;

import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class SsoConnectionRepository {
    private static final String SECRET = "sso client secret";
    private static final String SELECT = """
            SELECT c.*, c.sealed_client_secret IS NOT NULL AS has_secret,
                   coalesce((SELECT name FROM auth.organization_roles WHERE id = c.default_role_id), 'member') AS default_role
            FROM auth.sso_connections c WHERE\s""";

    private final Sql sql;
    private final Vault vault;

    SsoConnectionRepository(Sql sql, Vault vault) {
        this.sql = sql;
        this.vault = vault;
    }

    Optional<SsoConnection> of(UUID organizationId) {
        return sql.first(SELECT + "c.organization_id = ?", SsoConnection::read, organizationId);
    }

    /** The connection of the organisation that holds this domain. */
    Optional<SsoConnection> at(String domain) {
        return sql.first(
                SELECT
                        + "c.organization_id = (SELECT organization_id FROM auth.organization_domains WHERE domain = ? AND verified_at IS NOT NULL)",
                SsoConnection::read,
                domain);
    }

    Optional<SsoConnection> ofSlug(String slug) {
        return sql.first(
                SELECT + "c.organization_id = (SELECT id FROM auth.organizations WHERE slug = ?)",
                SsoConnection::read,
                slug);
    }

    boolean hasAny() {
        return sql.exists("SELECT FROM auth.sso_connections LIMIT 1");
    }

    Optional<String> secretOf(UUID id) {
        return sql.first(
                        "SELECT sealed_client_secret FROM auth.sso_connections WHERE id = ? AND sealed_client_secret IS NOT NULL",
                        row -> row.bytes("sealed_client_secret"),
                        id)
                .map(stored -> vault.openText(SECRET, stored));
    }

    void add(UUID organizationId, String issuer, String clientId) {
        sql.update(
                "INSERT INTO auth.sso_connections (organization_id, protocol, issuer, client_id) VALUES (?, ?, ?, ?)",
                organizationId,
                Protocol.OIDC,
                issuer,
                clientId);
    }

    /** A null secret keeps the present one. */
    void change(
            UUID organizationId,
            String issuer,
            @Nullable String secret,
            UUID roleId,
            boolean isEnforced,
            boolean signsInOwners) {
        sql.update(
                """
                UPDATE auth.sso_connections
                SET sealed_client_secret = coalesce(?::bytea, sealed_client_secret), default_role_id = ?, enforced = ?,
                    signs_in_owners = ?, issuer = ?
                WHERE organization_id = ?
                """,
                secret == null ? null : vault.seal(SECRET, secret),
                roleId,
                isEnforced,
                signsInOwners,
                issuer,
                organizationId);
    }

    void remove(UUID organizationId) {
        sql.update("DELETE FROM auth.sso_connections WHERE organization_id = ?", organizationId);
    }

    void noteSignin(UUID id) {
        sql.update("UPDATE auth.sso_connections SET last_signin_at = now() WHERE id = ?", id);
    }
}
