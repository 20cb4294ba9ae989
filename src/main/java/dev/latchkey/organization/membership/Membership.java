package dev.latchkey.organization.membership;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;

/** A user's place in an organisation, as their own export shows it. */
@RegisterForReflection
public record Membership(UUID organizationId, String name, String slug, String role, Instant createdAt) {}
