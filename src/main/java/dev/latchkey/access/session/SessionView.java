package dev.latchkey.access.session;

import dev.latchkey.access.device.Device;
import dev.latchkey.platform.http.Place;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Session")
public record SessionView(
        UUID id,
        @Nullable String deviceId,
        String deviceType,
        String deviceName,
        @Nullable String ipAddress,
        @Nullable String userAgent,
        @Nullable Place location,
        boolean isCurrent,

        @Schema(description = "The active organisation.") @Nullable
        UUID organizationId,

        Instant createdAt,
        Instant lastUsedAt,
        Instant expiresAt) {

    public static SessionView of(Session session, boolean isCurrent) {
        Device device = session.device();
        return new SessionView(
                session.id(),
                device.id(),
                device.type(),
                device.name(),
                device.ipAddress(),
                device.userAgent(),
                device.location().equals(Place.UNKNOWN) ? null : device.location(),
                isCurrent,
                session.organization() == null ? null : session.organization().id(),
                session.createdAt(),
                session.lastUsedAt(),
                session.expiresAt());
    }
}
