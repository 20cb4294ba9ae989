package dev.latchkey.organization.membership;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Organization")
public record OrganizationView(
        UUID id,
        String name,
        String slug,
        @JsonRawValue @Schema(type = SchemaType.OBJECT) String metadata,
        long memberCount,
        boolean hasOwner,

        @Schema(description = "The caller's. Null on admin routes.") @Nullable
        String role,

        Instant createdAt,
        Instant updatedAt) {}
