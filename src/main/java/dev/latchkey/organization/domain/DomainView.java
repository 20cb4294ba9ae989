package dev.latchkey.organization.domain;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Domain", description = "To verify it, add a TXT record with this name and value.")
public record DomainView(
        UUID id,
        String domain,
        boolean verified,
        String txtName,
        String txtValue,
        @Nullable Instant verifiedAt,
        Instant createdAt) {}
