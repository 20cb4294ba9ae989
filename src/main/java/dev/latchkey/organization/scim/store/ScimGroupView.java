package dev.latchkey.organization.scim.store;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScimGroup")
@RegisterForReflection
public record ScimGroupView(
        UUID id,
        String displayName,
        @Nullable String externalId,

        @Schema(description = "The role that its members get.") @Nullable
        String role,

        long memberCount,
        Instant createdAt) {}
