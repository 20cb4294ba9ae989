package dev.latchkey.organization.scim.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class DirectoryUserRepository {
    private final Sql sql;
    private final ReachRepository reach;

    DirectoryUserRepository(Sql sql, ReachRepository reach) {
        this.sql = sql;
        this.reach = reach;
    }

    /** Makes writes to one record take turns. It comes before the user's lock, which the row's own could not. */
    public void lock(UUID id) {
        sql.lock("scim user " + id);
    }

    /** Only one that the directory may see. */
    public DirectoryUser get(UUID organizationId, UUID id) {
        return sql.first("SELECT * FROM " + ReachRepository.USERS + " r WHERE id = ?", this::read, id)
                .filter(user -> user.organizationId().equals(organizationId))
                .orElseThrow(() -> ApiException.notFound("user"));
    }

    public DirectoryUser add(UUID organizationId, ObjectNode attributes, String address, @Nullable UUID userId) {
        requireFree(organizationId, null, attributes, address, userId);
        return sql.one(
                """
                INSERT INTO auth.scim_users (organization_id, attributes, name_key, emails, address, user_id)
                VALUES (?, ?::jsonb, ?, ?, ?, ?::uuid) RETURNING *
                """,
                this::read,
                organizationId,
                attributes.toString(),
                ResourceType.USER.nameKeyOf(attributes),
                emailsOf(attributes),
                address,
                userId);
    }

    public DirectoryUser change(DirectoryUser record, ObjectNode attributes, String address, @Nullable UUID userId) {
        requireFree(record.organizationId(), record.id(), attributes, address, userId);
        return sql.one(
                """
                UPDATE auth.scim_users SET attributes = ?::jsonb, name_key = ?, emails = ?, address = ?, user_id = ?::uuid,
                    updated_at = clock_timestamp()
                WHERE id = ? RETURNING *
                """,
                this::read,
                attributes.toString(),
                ResourceType.USER.nameKeyOf(attributes),
                emailsOf(attributes),
                address,
                userId,
                record.id());
    }

    public void remove(UUID id) {
        sql.update("DELETE FROM auth.scim_users WHERE id = ?", id);
    }

    /** The records of an account, and those with no account that name an address which it has proved. */
    public List<DirectoryUser> about(Account account) {
        return sql.list(
                "SELECT * FROM auth.scim_users WHERE user_id = ? OR user_id IS NULL AND address = ? ORDER BY organization_id",
                this::read,
                account.id(),
                account.isEmailVerified() ? account.email() : null);
    }

    /** Under the organisation's lock this is exact. */
    private void requireFree(
            UUID organizationId, @Nullable UUID except, ObjectNode attributes, String address, @Nullable UUID userId) {
        boolean isTaken =
                sql.exists("""
                SELECT FROM (SELECT id, organization_id FROM auth.scim_users
                             WHERE name_key = ? OR address = ? OR user_id = ?::uuid OFFSET 0) alike
                WHERE organization_id = ? AND id IS DISTINCT FROM ?::uuid
                """, ResourceType.USER.nameKeyOf(attributes), address, userId, organizationId, except);
        if (isTaken) {
            throw ScimException.uniqueness("Another user has this userName or address.");
        }
    }

    private static List<String> emailsOf(ObjectNode attributes) {
        return attributes.path("emails").findValuesAsText("value").stream()
                .map(email -> email.toLowerCase(Locale.ROOT))
                .toList();
    }

    private DirectoryUser read(Row row) {
        return new DirectoryUser(
                reach.read(row), row.uuid("organization_id"), row.text("address"), row.uuidOrNull("user_id"));
    }
}
