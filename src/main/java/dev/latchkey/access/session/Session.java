package dev.latchkey.access.session;

import dev.latchkey.access.device.Device;
import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.http.Place;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record Session(
        UUID id,
        UUID userId,
        List<String> amr,
        Device device,
        Instant createdAt,
        Instant lastUsedAt,
        Instant expiresAt,
        @Nullable OrganizationClaims organization) {

    /** RFC 8176's name for more than one factor. */
    public static final String MULTI_FACTOR = "mfa";

    /** What {@link #read} needs from {@code auth.sessions s}, named so that it can stand beside an account's columns. */
    static final String COLUMNS = """
            s.id AS session_id, s.user_id, s.amr, s.device_id, s.device_type, s.device_name, s.ip_address, s.user_agent,
            s.city AS session_city, s.state AS session_state, s.country AS session_country,
            s.created_at AS session_created_at, s.last_used_at, s.expires_at,
            """ + OrganizationClaims.column("s.membership_id");

    public boolean isMultiFactor() {
        return amr.contains(MULTI_FACTOR);
    }

    static Session read(Row row) {
        Device device = new Device(
                row.textOrNull("device_id"),
                row.text("device_type"),
                row.text("device_name"),
                row.textOrNull("ip_address"),
                row.textOrNull("user_agent"),
                new Place(
                        row.textOrNull("session_city"),
                        row.textOrNull("session_state"),
                        row.textOrNull("session_country")));
        return new Session(
                row.uuid("session_id"),
                row.uuid("user_id"),
                row.texts("amr"),
                device,
                row.instant("session_created_at"),
                row.instant("last_used_at"),
                row.instant("expires_at"),
                OrganizationClaims.read(row));
    }
}
