package dev.latchkey.organization.invitation;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Invitation")
@RegisterForReflection
public record InvitationView(
        UUID id,
        UUID organizationId,
        String organizationName,
        String email,
        String role,

        @Schema(description = "The sender's address. Null if staff sent it.") @Nullable
        String invitedBy,

        Instant createdAt,
        Instant expiresAt) {}
