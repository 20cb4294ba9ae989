package dev.latchkey.access.device;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A device that stands in for the second factor until {@code expiresAt}. */
@RegisterForReflection
public record TrustedDevice(
        UUID id, String name, @Nullable String ipAddress, Instant trustedAt, Instant lastUsedAt, Instant expiresAt) {}
