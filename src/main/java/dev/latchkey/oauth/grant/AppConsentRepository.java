package dev.latchkey.oauth.grant;

import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
class AppConsentRepository {
    /** A first-party client is never agreed to, so it is listed for as long as it holds a grant. */
    private static final String APPS = """
            (WITH given AS (
                 SELECT client, scopes, array_remove(ARRAY[resource], '') AS resources, created_at, NULL AS last_used_at
                 FROM auth.oauth_consents WHERE user_id = ?
                 UNION ALL
                 SELECT client, scopes, resources, created_at, last_used_at
                 FROM auth.oauth_grants g WHERE user_id = ? AND last_used_at IS NOT NULL AND %s)
             SELECT c.id, c.client_id, c.name, c.first_party, min(given.created_at) AS created_at, max(last_used_at) AS last_used_at,
                    ARRAY(SELECT DISTINCT unnest(scopes) FROM given WHERE client = c.id ORDER BY 1) AS scopes,
                    ARRAY(SELECT DISTINCT unnest(resources) FROM given WHERE client = c.id ORDER BY 1) AS resources
             FROM given JOIN auth.oauth_clients c ON c.id = given.client GROUP BY c.id) apps
            """;

    private final Sql sql;
    private final String apps;

    AppConsentRepository(Sql sql, GrantRepository grants) {
        this.sql = sql;
        this.apps = "SELECT * FROM " + APPS.formatted(grants.liveCondition()) + " ORDER BY created_at DESC, id";
    }

    boolean covers(UUID userId, UUID client, Access access) {
        List<String> resources = resourcesOf(access);
        return sql.one(
                "SELECT count(*) FROM auth.oauth_consents WHERE user_id = ? AND client = ? AND resource = ANY (?::text[]) AND scopes @> ?::text[]",
                row -> row.number("count") == resources.size(),
                userId,
                client,
                resources,
                access.scopes());
    }

    void add(UUID userId, UUID client, Access access) {
        sql.update("""
                INSERT INTO auth.oauth_consents AS c (user_id, client, resource, scopes) SELECT ?, ?, unnest(?::text[]), ?::text[]
                ON CONFLICT (user_id, client, resource) DO UPDATE SET scopes = ARRAY(SELECT DISTINCT unnest(c.scopes || excluded.scopes))
                """, userId, client, resourcesOf(access), access.scopes());
    }

    int delete(UUID userId, UUID client) {
        return sql.update("DELETE FROM auth.oauth_consents WHERE user_id = ? AND client = ?", userId, client);
    }

    List<ConnectedApp> appsOf(UUID userId) {
        return sql.list(apps, ConnectedApp::read, userId, userId);
    }

    private static List<String> resourcesOf(Access access) {
        return access.resources().isEmpty() ? List.of("") : access.resources();
    }
}
