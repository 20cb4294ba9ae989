package dev.latchkey.oauth.grant;

import dev.latchkey.platform.db.Row;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** All that a user has allowed one client. */
@Schema(name = "Grant")
public record ConnectedApp(
        @Schema(description = "The client's id. It also serves in place of client_id in a path.")
        UUID id,

        String clientId,
        String name,
        boolean firstParty,
        List<String> scopes,
        List<String> resources,
        Instant createdAt,

        @Schema(description = "When it last got tokens. Null if it holds none now.") @Nullable
        Instant lastUsedAt) {

    static ConnectedApp read(Row row) {
        return new ConnectedApp(
                row.uuid("id"),
                row.text("client_id"),
                row.text("name"),
                row.flag("first_party"),
                row.texts("scopes"),
                row.texts("resources"),
                row.instant("created_at"),
                row.instantOrNull("last_used_at"));
    }
}
