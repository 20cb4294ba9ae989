package dev.latchkey.organization.scim.token;

import dev.latchkey.organization.membership.Standing;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.Pager;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class ScimTokenRepository {
    private static final String COLUMNS = "*, (SELECT name FROM auth.organization_roles WHERE id = role_id) AS role";
    private static final String HELD =
            "coalesce((SELECT r.permissions FROM auth.organization_roles r WHERE r.id = t.role_id), t.permissions) AS held";

    private final Sql sql;
    private final Pager pager;

    ScimTokenRepository(Sql sql, Pager pager) {
        this.sql = sql;
        this.pager = pager;
    }

    ScimTokenView add(UUID organizationId, String name, String token, Standing maker) {
        return sql.one(
                """
                INSERT INTO auth.scim_tokens (organization_id, name, token_hash, role_id, permissions)
                VALUES (?, ?, ?, (SELECT id FROM auth.organization_roles WHERE name = ?), ?) RETURNING
                """ + COLUMNS,
                ScimTokenRepository::view,
                organizationId,
                name,
                Digests.sha256(token),
                maker.role(),
                maker.permissions());
    }

    /** Notes the use too, at most once a minute. */
    Optional<Directory> use(String token) {
        byte[] hash = Digests.sha256(token);
        return sql.first(
                """
                WITH noted AS (
                    UPDATE auth.scim_tokens SET last_used_at = now()
                    WHERE token_hash = ? AND (last_used_at IS NULL OR last_used_at < now() - interval '1 minute'))
                SELECT organization_id, %s FROM auth.scim_tokens t WHERE token_hash = ?
                """.formatted(HELD),
                row -> new Directory(row.uuid("organization_id"), new Standing(null, row.texts("held"))),
                hash,
                hash);
    }

    Page<ScimTokenView> of(UUID organizationId, PageRequest page) {
        return pager.page(COLUMNS, "auth.scim_tokens", ofOrganization(organizationId), page, ScimTokenRepository::view);
    }

    long count(UUID organizationId) {
        return pager.count("auth.scim_tokens", ofOrganization(organizationId));
    }

    Optional<ScimTokenView> remove(UUID organizationId, UUID id) {
        return sql.first(
                "DELETE FROM auth.scim_tokens WHERE organization_id = ? AND id = ? RETURNING " + COLUMNS,
                ScimTokenRepository::view,
                organizationId,
                id);
    }

    private static Where ofOrganization(UUID id) {
        return new Where().and("organization_id = ?", id);
    }

    private static ScimTokenView view(Row row) {
        return new ScimTokenView(
                row.uuid("id"),
                row.text("name"),
                row.textOrNull("role"),
                null,
                row.instant("created_at"),
                row.instantOrNull("last_used_at"));
    }
}
