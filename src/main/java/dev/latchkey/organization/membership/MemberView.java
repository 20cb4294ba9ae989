package dev.latchkey.organization.membership;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Member")
public record MemberView(
        UUID userId,
        String email,
        @Nullable String fullName,
        @Nullable String avatarUrl,
        String role,
        Instant createdAt) {}
