package dev.latchkey.organization.membership;

import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class OrganizationRepository {
    private static final String HAS_OWNER = """
            EXISTS (SELECT FROM auth.memberships owners WHERE owners.organization_id = o.id
                    AND owners.role_id = (SELECT id FROM auth.organization_roles WHERE lower(name) = 'owner') %s)""";

    /** OFFSET 0 keeps the planner from gathering the owners of all organisations for the sake of one page. */
    private static final String COLUMNS = "o.*, " + HAS_OWNER.formatted("OFFSET 0") + " AS has_owner";

    private static final String MATCHES = "(o.name || ' ' || o.slug) ILIKE ?";

    private final Sql sql;
    private final Pager pager;

    OrganizationRepository(Sql sql, Pager pager) {
        this.sql = sql;
        this.pager = pager;
    }

    /** Nothing if the slug is taken. */
    Optional<UUID> add(String name, String slug, String metadata, @Nullable UUID creator) {
        return sql.first("""
                INSERT INTO auth.organizations (name, slug, metadata, created_by) VALUES (?, ?, ?::jsonb, ?::uuid)
                ON CONFLICT (slug) DO NOTHING RETURNING id
                """, row -> row.uuid("id"), name, slug, metadata, creator);
    }

    void change(UUID id, String name, String slug, String metadata) {
        sql.update(
                "UPDATE auth.organizations SET name = ?, slug = ?, metadata = ?::jsonb, updated_at = now() WHERE id = ?",
                name,
                slug,
                metadata,
                id);
    }

    void remove(UUID id) {
        sql.update("DELETE FROM auth.organizations WHERE id = ?", id);
    }

    boolean exists(UUID id) {
        return sql.exists("SELECT FROM auth.organizations WHERE id = ?", id);
    }

    boolean isSlugTaken(String slug) {
        return sql.exists("SELECT FROM auth.organizations WHERE slug = ?", slug);
    }

    long countMadeBy(UUID userId) {
        return pager.count("auth.organizations", new Where().and("created_by = ?", userId));
    }

    /** Holds its row, if there is one, until the transaction ends. */
    public void lock(UUID id) {
        sql.exists("SELECT FROM auth.organizations WHERE id = ? FOR NO KEY UPDATE", id);
    }

    /** Those that the user belongs to or has invited people to, in one order for everyone. */
    void lockAllOf(UUID userId) {
        sql.exists("""
                SELECT FROM auth.organizations WHERE id = ANY (ARRAY(
                    SELECT organization_id FROM auth.memberships WHERE user_id = ?
                    UNION SELECT organization_id FROM auth.invitations WHERE sender_id = ?))
                ORDER BY id FOR NO KEY UPDATE
                """, userId, userId);
    }

    public OrganizationView get(UUID id, @Nullable String role) {
        return sql.first("SELECT " + COLUMNS + " FROM auth.organizations o WHERE o.id = ?", row -> read(row, role), id)
                .orElseThrow(() -> ApiException.notFound("organisation"));
    }

    Page<OrganizationView> all(SearchRequest page, @Nullable Boolean hasOwner) {
        Where where = new Where();
        page.patterns().forEach(word -> where.and(MATCHES, word));
        if (hasOwner != null) {
            where.and((hasOwner ? "" : "NOT ") + HAS_OWNER.formatted(""));
        }
        Function<Row, String> id = row -> row.text("id");
        Page<String> ids = where.clause().isBlank()
                ? pager.log("id, created_at", "auth.organizations o", where, page, id, this::total)
                : pager.gathered("auth.organizations o", where, page);
        return ids.with(sql.list(
                "SELECT " + COLUMNS
                        + " FROM auth.organizations o WHERE o.id = ANY (?::uuid[]) ORDER BY o.created_at DESC, o.id DESC",
                row -> read(row, null),
                ids.data()));
    }

    /** The one joined last comes first. */
    Page<OrganizationView> ofUser(UUID userId, SearchRequest page) {
        Where where = new Where().and("m.user_id = ?", userId);
        page.patterns()
                .forEach(word -> where.and(
                        "(SELECT " + MATCHES + " FROM auth.organizations o WHERE o.id = m.organization_id)", word));
        Page<String> ids = pager.log("id, created_at", "auth.memberships m", where, page, row -> row.text("id"));
        return ids.with(sql.list("SELECT " + COLUMNS + """
                , r.name AS role FROM auth.memberships m
                JOIN auth.organizations o ON o.id = m.organization_id JOIN auth.organization_roles r ON r.id = m.role_id
                WHERE m.id = ANY (?::uuid[]) ORDER BY m.created_at DESC, m.id DESC
                """, row -> read(row, row.text("role")), ids.data()));
    }

    private long total() {
        return sql.one("SELECT total FROM auth.organization_total", row -> row.number("total"));
    }

    private static OrganizationView read(Row row, @Nullable String role) {
        return new OrganizationView(
                row.uuid("id"),
                row.text("name"),
                row.text("slug"),
                row.text("metadata"),
                row.number("member_count"),
                row.flag("has_owner"),
                role,
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
