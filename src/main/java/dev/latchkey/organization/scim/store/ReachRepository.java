package dev.latchkey.organization.scim.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.scim.protocol.Filter;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.Search;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.paging.Pager;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

/** Finds the users and groups that a directory may see. */
@ApplicationScoped
public class ReachRepository {
    /** What {@code Jurisdiction} asks of one person, for whole lists: in a verified domain, and none of the staff. */
    static final String USERS = """
            (SELECT s.* FROM auth.scim_users s
             WHERE split_part(s.address, '@', 2) = ANY (ARRAY(
                     SELECT d.domain FROM auth.organization_domains d
                     WHERE d.organization_id = s.organization_id AND d.verified_at IS NOT NULL))
               AND NOT EXISTS (SELECT FROM auth.system_users su WHERE su.user_id = s.user_id)
               AND NOT EXISTS (SELECT FROM auth.user_roles ur JOIN auth.roles held ON held.id = ur.role_id
                               WHERE ur.user_id = s.user_id
                                 AND NOT held.permissions <@ (SELECT permissions FROM auth.roles WHERE name::text = 'user')))""";

    private final Sql sql;
    private final Pager pager;
    private final Json json;

    ReachRepository(Sql sql, Pager pager, Json json) {
        this.sql = sql;
        this.pager = pager;
        this.json = json;
    }

    /** Oldest first, so that what is added while a directory turns the pages moves nothing. */
    public Search.Found search(ResourceType type, UUID organizationId, Search search) {
        String table = (type == ResourceType.USER ? USERS : "auth.scim_groups") + " r";
        Where where = new Where().and("r.organization_id = ?", organizationId);
        Filter filter = search.filter();
        if (filter != null) {
            ConditionRepository.add(where, type, filter);
        }
        // OFFSET 0 keeps the planner from walking a whole directory by age in search of one name.
        String rows = "SELECT r.* FROM " + table + where.clause() + (filter == null ? "" : "OFFSET 0");
        List<Resource> page = sql.list(
                "SELECT * FROM (" + rows + ") found ORDER BY created_at, id LIMIT ? OFFSET ?",
                this::read,
                where.arguments(search.count(), search.startIndex() - 1));
        boolean isAll = search.startIndex() == 1 && page.size() < search.count();
        return new Search.Found(page, isAll ? page.size() : pager.count(table, where));
    }

    Resource read(Row row) {
        return new Resource(
                row.uuid("id"),
                json.read(row.text("attributes"), ObjectNode.class),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
