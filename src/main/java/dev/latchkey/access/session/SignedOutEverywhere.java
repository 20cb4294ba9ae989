package dev.latchkey.access.session;

import java.util.UUID;

/** Fired inside the transaction that ends all of a user's sessions, for what would otherwise outlive them. */
public record SignedOutEverywhere(UUID userId) {}
