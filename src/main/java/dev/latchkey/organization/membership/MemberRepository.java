package dev.latchkey.organization.membership;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.text.TextFormat;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MemberRepository {
    /** Up to here it is quicker to read every member than to ask the index of all users. */
    private static final int SMALL = 2000;

    private static final String VIEWS = """
            SELECT m.user_id, m.created_at, u.email, u.avatar_url, r.name AS role,
                   coalesce(u.full_name, nullif(concat_ws(' ', u.first_name, u.last_name), '')) AS full_name
            FROM auth.memberships m JOIN auth.users u ON u.id = m.user_id JOIN auth.organization_roles r ON r.id = m.role_id
            """;
    private static final String OF_USER = """
            SELECT o.id, o.name, o.slug, r.name AS role, m.created_at FROM auth.memberships m
            JOIN auth.organizations o ON o.id = m.organization_id JOIN auth.organization_roles r ON r.id = m.role_id
            WHERE m.user_id = ?
            """;
    /** Only what members are shown, or a search would give away the rest. */
    private static final String SHOWN =
            "concat_ws(' ', email, coalesce(full_name, concat_ws(' ', first_name, last_name))) ILIKE ALL (?::text[])";

    private static final String INDEXED =
            "auth.search_text(email, username, full_name, first_name, last_name, phone) ILIKE ?";

    private final Sql sql;
    private final Pager pager;

    MemberRepository(Sql sql, Pager pager) {
        this.sql = sql;
        this.pager = pager;
    }

    /** The user's role in an organisation, as it is now. */
    public Optional<OrganizationClaims> claims(UUID organizationId, UUID userId) {
        return sql.first(
                        "SELECT " + OrganizationClaims.column("id")
                                + " FROM auth.memberships WHERE organization_id = ? AND user_id = ?",
                        row -> Optional.ofNullable(OrganizationClaims.read(row)),
                        organizationId,
                        userId)
                .flatMap(claims -> claims);
    }

    public Optional<UUID> idOf(UUID organizationId, UUID userId) {
        return sql.first(
                "SELECT id FROM auth.memberships WHERE organization_id = ? AND user_id = ?",
                row -> row.uuid("id"),
                organizationId,
                userId);
    }

    public Optional<MemberView> find(UUID organizationId, UUID userId) {
        return sql.first(
                VIEWS + "WHERE m.organization_id = ? AND m.user_id = ?",
                MemberRepository::view,
                organizationId,
                userId);
    }

    Page<MemberView> of(OrganizationView organization, MemberSearch page) {
        String role = QueryValues.text("role", page.role, TextFormat.NAME);
        List<String> words = page.patterns();
        Where where = (words.isEmpty() ? allOf(organization) : matching(organization, words))
                .andIfGiven("role_id = (SELECT id FROM auth.organization_roles WHERE lower(name) = lower(?))", role);
        Page<String> ids = words.isEmpty()
                ? pager.log(
                        "id, created_at",
                        "auth.memberships",
                        where,
                        page,
                        row -> row.text("id"),
                        () -> role == null ? organization.memberCount() : pager.count("auth.memberships", where))
                : pager.gathered("auth.memberships", where, page);
        return ids.with(sql.list(
                VIEWS + "WHERE m.id = ANY (?::uuid[]) ORDER BY m.created_at DESC, m.id DESC",
                MemberRepository::view,
                ids.data()));
    }

    /** Returns whether they were no member yet. */
    boolean add(UUID organizationId, UUID userId, UUID roleId) {
        return sql.update(
                        "INSERT INTO auth.memberships (organization_id, user_id, role_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                        organizationId,
                        userId,
                        roleId)
                > 0;
    }

    void changeRole(UUID organizationId, UUID userId, UUID roleId) {
        sql.update(
                "UPDATE auth.memberships SET role_id = ? WHERE organization_id = ? AND user_id = ?",
                roleId,
                organizationId,
                userId);
    }

    void remove(UUID organizationId, UUID userId) {
        sql.update("DELETE FROM auth.memberships WHERE organization_id = ? AND user_id = ?", organizationId, userId);
    }

    public List<Membership> ofUser(UUID userId) {
        return sql.list(OF_USER + "ORDER BY lower(o.name), o.id", MemberRepository::membership, userId);
    }

    /** Where the user is the only owner: in one organisation or, with null, in any. */
    public List<Membership> soleOwnerships(UUID userId, @Nullable UUID organizationId) {
        return sql.list(OF_USER + """
                AND r.name = 'owner' AND m.organization_id = coalesce(?::uuid, m.organization_id) AND NOT EXISTS (
                    SELECT FROM auth.memberships other
                    WHERE other.role_id = m.role_id AND other.organization_id = m.organization_id AND other.id <> m.id)
                ORDER BY lower(o.name)
                """, MemberRepository::membership, userId, organizationId);
    }

    private static Where matching(OrganizationView organization, List<String> words) {
        if (organization.memberCount() <= SMALL) {
            return allOf(organization).and("(SELECT " + SHOWN + " FROM auth.users WHERE id = user_id)", words);
        }
        Where users = new Where().and(SHOWN, words);
        words.forEach(word -> users.and(INDEXED, word));
        // A prepared statement's plan takes every organisation for a small one, so it is left no way to walk the
        // members.
        return new Where()
                .and(
                        "id = ANY (ARRAY(WITH found AS MATERIALIZED (SELECT id AS user_id FROM auth.users"
                                + users.clause()
                                + ") SELECT (SELECT id FROM auth.memberships WHERE user_id = found.user_id AND organization_id = ?) FROM found))",
                        users.arguments(organization.id()));
    }

    private static Where allOf(OrganizationView organization) {
        return new Where().and("organization_id = ?", organization.id());
    }

    private static MemberView view(Row row) {
        return new MemberView(
                row.uuid("user_id"),
                row.text("email"),
                row.textOrNull("full_name"),
                row.textOrNull("avatar_url"),
                row.text("role"),
                row.instant("created_at"));
    }

    private static Membership membership(Row row) {
        return new Membership(
                row.uuid("id"), row.text("name"), row.text("slug"), row.text("role"), row.instant("created_at"));
    }
}
