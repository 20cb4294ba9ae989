package dev.latchkey.admin.transfer.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.admin.transfer.draft.UserColumn;
import dev.latchkey.admin.transfer.file.JsonValues;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.http.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up and writes users by the batch, each in one statement. */
@ApplicationScoped
class ImportedUserRepository {
    private final Sql sql;
    private final Json json;

    ImportedUserRepository(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    /** By each role's name in lower case. */
    Map<String, List<String>> permissionsByRole() {
        return sql
                .list(
                        "SELECT lower(name::text) AS name, permissions FROM auth.roles",
                        row -> Map.entry(row.text("name"), row.texts("permissions")))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private void useIndexes() {
        // These tables grow faster than their statistics: a plan made while they were small would scan them each time.
        sql.exists("SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)");
    }

    /** Those of the users' claims that someone holds, or that this dry run has made before. The audit holds an erased admin's id. */
    Set<String> takenClaims(List<ImportedUser> users, Terms terms) {
        useIndexes();
        return new HashSet<>(sql.list(
                """
                SELECT 'email:' || given AS claim FROM unnest(?::text[]) given,
                    LATERAL (SELECT FROM auth.users WHERE email = given AND deleted_at IS NULL LIMIT 1) held
                UNION ALL SELECT 'username:' || given FROM unnest(?::text[]) given,
                    LATERAL (SELECT FROM auth.users WHERE username = given AND deleted_at IS NULL LIMIT 1) held
                UNION ALL SELECT 'phone:' || given FROM unnest(?::text[]) given,
                    LATERAL (SELECT FROM auth.users WHERE phone = given AND is_phone_verified AND deleted_at IS NULL LIMIT 1) held
                UNION ALL SELECT 'id:' || given FROM unnest(?::text[]) given,
                    LATERAL (SELECT FROM auth.users WHERE id = given::uuid
                             UNION ALL SELECT FROM auth.system_audit_logs WHERE actor_id = given::uuid LIMIT 1) held
                UNION ALL SELECT given FROM unnest(?::text[]) given,
                    LATERAL (SELECT FROM auth.import_claims WHERE import_id = ? AND claim = hashtextextended(given, 0) LIMIT 1) held
                """,
                row -> row.text("claim"),
                unique(users, UserColumn.EMAIL),
                unique(users, UserColumn.USERNAME),
                unique(users, UserColumn.PHONE),
                unique(users, UserColumn.ID),
                terms.dryRun() ? claims(users) : List.of(),
                terms.importId()));
    }

    void recordClaims(UUID importId, List<ImportedUser> users) {
        sql.update(
                """
                INSERT INTO auth.import_claims (import_id, claim)
                SELECT ?, hashtextextended(given, 0) FROM unnest(?::text[]) given ON CONFLICT DO NOTHING
                """,
                importId,
                Stream.concat(claims(users).stream(), users.stream().map(ImportedUserRepository::passwordClaim))
                        .toList());
    }

    void forgetClaims(UUID importId) {
        sql.update("DELETE FROM auth.import_claims WHERE import_id = ?", importId);
    }

    /** Who has the address of each of these rows. If no user does, an earlier row of this dry run has. */
    @Transactional
    List<Holder> holders(UUID importId, List<ImportedUser> rows) {
        useIndexes();
        return sql.list(
                """
                SELECT g.n - 1 AS index, u.id IS NULL OR u.import_id = ? AS is_of_this_import,
                    u.id::text <> nullif(g.id, '') AS has_other_id, u.status = 'banned' OR u.locked_until > now() AS is_shut_out,
                    g.hash <> '' AND g.hash IS DISTINCT FROM u.password_hash AND held IS NULL AS has_other_password
                FROM unnest(?::text[], ?::text[], ?::text[], ?::text[]) WITH ORDINALITY g (email, id, hash, claim, n)
                LEFT JOIN LATERAL (SELECT * FROM auth.users WHERE email = g.email AND deleted_at IS NULL LIMIT 1) u ON true
                LEFT JOIN LATERAL (
                    SELECT true FROM auth.import_claims WHERE import_id = ? AND claim = hashtextextended(g.claim, 0) LIMIT 1) c (held) ON true
                """,
                row -> new Holder(
                        (int) row.number("index"),
                        row.flag("is_of_this_import"),
                        row.flag("has_other_id"),
                        row.flag("is_shut_out"),
                        row.flag("has_other_password")),
                importId,
                rows.stream().map(ImportedUser::email).toList(),
                rows.stream()
                        .map(user -> user.values().getOrDefault(UserColumn.ID, ""))
                        .toList(),
                rows.stream()
                        .map(user -> user.values().getOrDefault(UserColumn.PASSWORD_HASH, ""))
                        .toList(),
                rows.stream().map(ImportedUserRepository::passwordClaim).toList(),
                importId);
    }

    void holdBlocks(UUID importId, List<Block> blocks) {
        sql.update("""
                INSERT INTO auth.import_blocks
                SELECT ?, * FROM json_to_recordset(?::json) AS g (email text, is_banned boolean, locked_until timestamptz)
                """, importId, json.write(blocks));
    }

    /** Blocks those of this import's users whom another row blocked, and returns those who have signed in meanwhile. */
    List<UUID> applyBlocks(UUID importId) {
        useIndexes();
        return sql.list("""
                WITH held AS (DELETE FROM auth.import_blocks WHERE import_id = ? RETURNING *),
                blocked AS (
                    UPDATE auth.users u
                    SET status = CASE WHEN b.is_banned THEN 'banned' ELSE u.status END,
                        locked_until = greatest(u.locked_until, b.locked_until)
                    FROM (SELECT email, bool_or(is_banned) AS is_banned, max(locked_until) AS locked_until FROM held GROUP BY email) b
                    WHERE u.email = b.email AND u.deleted_at IS NULL AND u.import_id = ?
                    RETURNING u.id)
                SELECT id FROM blocked WHERE EXISTS (SELECT FROM auth.sessions WHERE user_id = blocked.id)
                """, row -> row.uuid("id"), importId, importId);
    }

    /** Returns the ids of those who were stored, by email. The order keeps two imports of the same users from a deadlock. */
    Map<String, UUID> insert(UUID importId, List<ImportedUser> users) {
        return sql
                .list(
                        """
                WITH given AS (
                    SELECT * FROM json_to_recordset(?::json) AS g (
                        id uuid, email text, username text, password_hash text, full_name text, first_name text,
                        last_name text, avatar_url text, phone text, date_of_birth date, gender text, city text,
                        state text, country text, language text, timezone text, metadata text, status text,
                        is_email_verified boolean, is_phone_verified boolean, locked_until timestamptz,
                        created_at timestamptz, roles text[], mfa_enabled boolean, app_metadata text)),
                stored AS (
                    INSERT INTO auth.users (
                        id, email, username, password_hash, full_name, first_name, last_name, avatar_url, phone,
                        date_of_birth, gender, city, state, country, language, timezone, metadata, status,
                        is_email_verified, is_phone_verified, locked_until, created_at, mfa_enabled, origin, import_id,
                                app_metadata)
                    SELECT coalesce(id, gen_random_uuid()), email, username, password_hash, full_name, first_name,
                           last_name, avatar_url, phone, date_of_birth, gender, city, state, country, language, timezone,
                           coalesce(metadata, '{}')::jsonb, status, is_email_verified, coalesce(is_phone_verified, false),
                           locked_until, coalesce(created_at, now()), mfa_enabled, 'import', ?, coalesce(app_metadata, '{}')::jsonb
                    FROM given ORDER BY email ON CONFLICT DO NOTHING RETURNING id, email),
                granted AS (
                    INSERT INTO auth.user_roles (user_id, role_id)
                    SELECT stored.id, r.id FROM stored JOIN given USING (email)
                    JOIN auth.roles r ON lower(r.name::text) = ANY (given.roles))
                SELECT id, email FROM stored
                """,
                        row -> Map.entry(row.text("email"), row.uuid("id")),
                        json.write(users.stream()
                                .map(ImportedUserRepository::asJson)
                                .toList()),
                        importId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static ObjectNode asJson(ImportedUser user) {
        ObjectNode fields = JsonValues.object();
        user.values().forEach((column, value) -> fields.put(column.field(), value));
        user.roles().forEach(fields.putArray("roles")::add);
        return fields.put("mfa_enabled", user.factor() != null);
    }

    private static List<String> unique(List<ImportedUser> users, UserColumn column) {
        return users.stream().flatMap(user -> user.unique(column).stream()).toList();
    }

    private static List<String> claims(List<ImportedUser> users) {
        return users.stream().flatMap(user -> user.claims().stream()).toList();
    }

    /** Lets a dry run tell whether a later row has the same password. */
    private static String passwordClaim(ImportedUser user) {
        return "password:" + user.email() + " " + user.values().get(UserColumn.PASSWORD_HASH);
    }

    /** The user who has the address of the row at {@code index}, as compared with that row. */
    record Holder(int index, boolean isOfThisImport, boolean hasOtherId, boolean isShutOut, boolean hasOtherPassword) {}
}
