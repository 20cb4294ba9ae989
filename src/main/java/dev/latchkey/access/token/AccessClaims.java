package dev.latchkey.access.token;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an access token says of its holder. */
public record AccessClaims(
        UUID userId,
        UUID sessionId,
        String email,
        List<String> roles,
        List<String> permissions,
        List<String> amr,
        String appMetadataJson,
        @Nullable OrganizationClaims organization,
        Duration lifetime) {}
