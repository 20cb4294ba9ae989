package dev.latchkey.organization.scim.store;

import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Who is in which group, by the ids of the directory's records. Whoever writes here holds the organisation's lock. */
@ApplicationScoped
public class GroupMemberRepository {
    private final Sql sql;

    GroupMemberRepository(Sql sql) {
        this.sql = sql;
    }

    /** Those that the directory may see. */
    public List<UUID> of(UUID groupId) {
        return ids(
                "SELECT member_id FROM auth.scim_group_members JOIN " + ReachRepository.USERS
                        + " u ON u.id = member_id WHERE group_id = ? ORDER BY member_id",
                groupId);
    }

    /** Those of the ids that are this organisation's records. */
    public List<UUID> known(UUID organizationId, Collection<UUID> ids) {
        return ids("""
                SELECT id AS member_id FROM (SELECT id, organization_id FROM auth.scim_users WHERE id = ANY (?::uuid[]) OFFSET 0) named
                WHERE organization_id = ?
                """, ids, organizationId);
    }

    /** Like the two below, returns those for whom it changed something. */
    public List<UUID> add(UUID groupId, Collection<UUID> ids) {
        return ids("""
                INSERT INTO auth.scim_group_members (group_id, member_id) SELECT ?, unnest(?::uuid[])
                ON CONFLICT DO NOTHING RETURNING member_id
                """, groupId, ids);
    }

    public List<UUID> remove(UUID groupId, Collection<UUID> ids) {
        return ids(
                "DELETE FROM auth.scim_group_members WHERE group_id = ? AND member_id = ANY (?::uuid[]) RETURNING member_id",
                groupId,
                ids);
    }

    public List<UUID> removeAllBut(UUID groupId, Collection<UUID> ids) {
        return ids("""
                DELETE FROM auth.scim_group_members WHERE group_id = ? AND member_id NOT IN (SELECT unnest(?::uuid[]))
                RETURNING member_id
                """, groupId, ids);
    }

    /** Of those that the directory may see. The oldest group's role comes first. */
    public List<Placement> placements(Collection<UUID> ids) {
        return sql.list(
                """
                SELECT u.id, u.user_id, u.given_role_id,
                    (SELECT role_id FROM auth.memberships m
                     WHERE m.user_id = u.user_id AND m.organization_id = u.organization_id) AS held_role_id,
                    ARRAY(SELECT g.role_id::text FROM auth.scim_group_members m JOIN auth.scim_groups g ON g.id = m.group_id
                          WHERE m.member_id = u.id AND g.role_id IS NOT NULL ORDER BY g.created_at) AS mapped
                FROM %s u WHERE u.id = ANY (?::uuid[]) ORDER BY u.created_at
                """.formatted(ReachRepository.USERS),
                row -> new Placement(
                        row.uuid("id"),
                        row.uuidOrNull("user_id"),
                        row.uuidOrNull("held_role_id"),
                        row.uuidOrNull("given_role_id"),
                        row.texts("mapped").stream().map(UUID::fromString).toList()),
                ids);
    }

    public void noteGiven(UUID id, UUID roleId) {
        sql.update("UPDATE auth.scim_users SET given_role_id = ? WHERE id = ?", roleId, id);
    }

    public List<String> groupNamesOf(UUID id) {
        return sql.list("""
                SELECT g.attributes ->> 'displayName' AS name FROM auth.scim_group_members m
                JOIN auth.scim_groups g ON g.id = m.group_id WHERE m.member_id = ? ORDER BY 1
                """, row -> row.text("name"), id);
    }

    private List<UUID> ids(String statement, Object... arguments) {
        return sql.list(statement, row -> row.uuid("member_id"), arguments);
    }
}
