package dev.latchkey.identity.role;

import java.util.UUID;

/** Fired inside the transaction that gives a user a role, or makes them a platform admin. */
public record RightsGained(UUID userId) {}
