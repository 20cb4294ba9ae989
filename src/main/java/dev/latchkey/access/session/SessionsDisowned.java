package dev.latchkey.access.session;

import java.util.List;
import java.util.UUID;

/** Fired inside the transaction that ends a user's sessions but these. Whatever the others authorised must end too. */
public record SessionsDisowned(UUID userId, List<UUID> kept) {}
