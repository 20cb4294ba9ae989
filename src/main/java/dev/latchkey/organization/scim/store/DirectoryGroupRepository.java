package dev.latchkey.organization.scim.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whoever writes here holds the organisation's lock. */
@ApplicationScoped
public class DirectoryGroupRepository {
    private static final String VIEW = """
            id, attributes ->> 'displayName' AS display_name, external_id, created_at,
            (SELECT name FROM auth.organization_roles WHERE id = role_id) AS role,
            (SELECT count(*) FROM auth.scim_group_members WHERE group_id = id) AS member_count
            """;
    private static final String ONE = " FROM auth.scim_groups WHERE organization_id = ? AND id = ?";

    private final Sql sql;
    private final Pager pager;
    private final ReachRepository reach;

    DirectoryGroupRepository(Sql sql, Pager pager, ReachRepository reach) {
        this.sql = sql;
        this.pager = pager;
        this.reach = reach;
    }

    public DirectoryGroup get(UUID organizationId, UUID id) {
        return sql.first("SELECT *" + ONE, this::read, organizationId, id)
                .orElseThrow(() -> ApiException.notFound("group"));
    }

    public ScimGroupView view(UUID organizationId, UUID id) {
        return sql.first("SELECT " + VIEW + ONE, DirectoryGroupRepository::viewOf, organizationId, id)
                .orElseThrow(() -> ApiException.notFound("group"));
    }

    public Page<ScimGroupView> views(UUID organizationId, SearchRequest page) {
        Where where = new Where().and("organization_id = ?", organizationId);
        page.patterns().forEach(word -> where.and("attributes ->> 'displayName' ILIKE ?", word));
        return pager.log(VIEW, "auth.scim_groups", where, page, DirectoryGroupRepository::viewOf);
    }

    public DirectoryGroup add(UUID organizationId, ObjectNode attributes) {
        requireFree(organizationId, null, attributes);
        return sql.one(
                "INSERT INTO auth.scim_groups (organization_id, attributes, name_key) VALUES (?, ?::jsonb, ?) RETURNING *",
                this::read,
                organizationId,
                attributes.toString(),
                ResourceType.GROUP.nameKeyOf(attributes));
    }

    public Resource change(UUID organizationId, UUID id, ObjectNode attributes) {
        requireFree(organizationId, id, attributes);
        return sql.one(
                "UPDATE auth.scim_groups SET attributes = ?::jsonb, name_key = ?, updated_at = clock_timestamp() WHERE id = ? RETURNING *",
                reach::read,
                attributes.toString(),
                ResourceType.GROUP.nameKeyOf(attributes),
                id);
    }

    public void map(UUID id, @Nullable UUID roleId) {
        sql.update("UPDATE auth.scim_groups SET role_id = ?::uuid WHERE id = ?", roleId, id);
    }

    public void remove(UUID id) {
        sql.update("DELETE FROM auth.scim_groups WHERE id = ?", id);
    }

    private void requireFree(UUID organizationId, @Nullable UUID except, ObjectNode attributes) {
        boolean isTaken = sql.exists(
                "SELECT FROM auth.scim_groups WHERE name_key = ? AND organization_id = ? AND id IS DISTINCT FROM ?::uuid",
                ResourceType.GROUP.nameKeyOf(attributes),
                organizationId,
                except);
        if (isTaken) {
            throw ScimException.uniqueness("Another group has this displayName.");
        }
    }

    private DirectoryGroup read(Row row) {
        return new DirectoryGroup(reach.read(row), row.uuidOrNull("role_id"));
    }

    private static ScimGroupView viewOf(Row row) {
        return new ScimGroupView(
                row.uuid("id"),
                row.text("display_name"),
                row.textOrNull("external_id"),
                row.textOrNull("role"),
                row.number("member_count"),
                row.instant("created_at"));
    }
}
