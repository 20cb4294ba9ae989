package dev.latchkey.organization.scim.store;

import dev.latchkey.organization.sso.Provisioning;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whom a directory has deactivated or deleted, until it creates or activates them again. */
@ApplicationScoped
public class BarRepository implements Provisioning {
    private static final String OF_PERSON =
            " FROM auth.scim_bars WHERE address_hash = ? OR user_id = ?::uuid AND organization_id = ?";

    private final Sql sql;

    BarRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Optional<UUID> userNamed(UUID organizationId, String email) {
        return sql.first(
                "SELECT user_id FROM auth.scim_users WHERE name_key = ? AND organization_id = ? AND user_id IS NOT NULL",
                row -> row.uuid("user_id"),
                email,
                organizationId);
    }

    @Override
    public boolean bars(UUID organizationId, String email, @Nullable UUID userId) {
        return sql.exists("SELECT" + OF_PERSON, hashOf(organizationId, email), userId, organizationId);
    }

    public void add(DirectoryUser person) {
        for (String address : person.addresses()) {
            sql.update("""
                INSERT INTO auth.scim_bars (organization_id, user_id, address_hash)
                SELECT ?, * FROM (VALUES (?::uuid, NULL), (NULL, ?::bytea)) bar (user_id, address_hash)
                WHERE num_nonnulls(user_id, address_hash) = 1 ON CONFLICT DO NOTHING
                """, person.organizationId(), person.userId(), hashOf(person.organizationId(), address));
        }
    }

    public void lift(DirectoryUser person) {
        for (String address : person.addresses()) {
            sql.update(
                    "DELETE" + OF_PERSON,
                    hashOf(person.organizationId(), address),
                    person.userId(),
                    person.organizationId());
        }
    }

    private static byte[] hashOf(UUID organizationId, String email) {
        return Digests.sha256(organizationId + " " + email);
    }
}
