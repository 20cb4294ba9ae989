package dev.latchkey.organization.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class OrganizationLogRepository {
    private final Sql sql;
    private final Pager pager;
    private final Json json;

    OrganizationLogRepository(Sql sql, Pager pager, Json json) {
        this.sql = sql;
        this.pager = pager;
        this.json = json;
    }

    void add(OrganizationEvent event) {
        sql.update(
                """
                INSERT INTO auth.organization_logs (organization_id, action, actor_type, actor_id, actor_email, user_id, email, details)
                VALUES (?, ?, ?, ?::uuid, ?, ?::uuid, ?, ?::jsonb)
                """,
                event.organizationId(),
                event.action().text(),
                event.by().type(),
                event.by().id(),
                event.by().email(),
                event.userId(),
                event.email(),
                json.write(event.details()));
    }

    Page<OrganizationLogEntry> of(UUID organizationId, SearchRequest page) {
        Where where = new Where().and("organization_id = ?", organizationId);
        page.patterns().forEach(word -> where.and("concat_ws(' ', action, actor_email, email) ILIKE ?", word));
        return pager.log(
                "*", "auth.organization_logs", where, page, row -> OrganizationLogEntry.read(row, detailsOf(row)));
    }

    /** An invitation names its addressee by address alone, which is theirs only if they proved it. */
    void forget(UUID userId, @Nullable String provedEmail) {
        sql.update("UPDATE auth.organization_logs SET actor_id = NULL, actor_email = NULL WHERE actor_id = ?", userId);
        sql.update("""
                UPDATE auth.organization_logs SET user_id = NULL, email = NULL
                WHERE user_id = ? OR user_id IS NULL AND email = ANY (
                    ?::text || ARRAY(SELECT DISTINCT email FROM auth.organization_logs WHERE user_id = ?))
                """, userId, provedEmail, userId);
    }

    private Map<String, String> detailsOf(Row row) {
        return json.read(row.text("details"), ObjectNode.class)
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, detail -> detail.getValue().asText()));
    }
}
