package dev.latchkey.organization.history;

import dev.latchkey.platform.db.Row;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Ids and addresses are null for people whose accounts are deleted.")
public record OrganizationLogEntry(
        UUID id,
        String action,
        Doer.Type actorType,
        @Nullable UUID actorId,
        @Nullable String actorEmail,
        @Nullable UUID userId,
        @Nullable String email,
        Map<String, String> details,
        Instant createdAt) {

    static OrganizationLogEntry read(Row row, Map<String, String> details) {
        return new OrganizationLogEntry(
                row.uuid("id"),
                row.text("action"),
                row.constant("actor_type", Doer.Type.class),
                row.uuidOrNull("actor_id"),
                row.textOrNull("actor_email"),
                row.uuidOrNull("user_id"),
                row.textOrNull("email"),
                details,
                row.instant("created_at"));
    }
}
