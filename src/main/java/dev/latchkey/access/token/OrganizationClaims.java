package dev.latchkey.access.token;

import dev.latchkey.platform.db.Row;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a token says of the organisation in which its holder acts. */
public record OrganizationClaims(UUID id, String slug, String role, List<String> permissions) {
    public static final String ID = "org_id";
    public static final String SLUG = "org_slug";
    public static final String ROLE = "org_role";
    public static final String PERMISSIONS = "org_permissions";

    /** The column for {@link #read}, given that of a membership's id. */
    public static String column(String membershipId) {
        return "coalesce(auth.membership_claims(" + membershipId + "), '{}') AS membership_claims";
    }

    /** Null if there is no such membership. */
    public static @Nullable OrganizationClaims read(Row row) {
        List<String> parts = row.texts("membership_claims");
        return parts.isEmpty()
                ? null
                : new OrganizationClaims(
                        UUID.fromString(parts.get(0)), parts.get(1), parts.get(2), parts.subList(3, parts.size()));
    }

    public Map<String, Object> byName() {
        return Map.of(ID, id.toString(), SLUG, slug, ROLE, role, PERMISSIONS, permissions);
    }
}
