package dev.latchkey.identity.user;

import java.util.UUID;

/** Fired, under the user's lock, before they delete their own account. An observer can refuse that by throwing. */
public record OwnDeletion(UUID userId) {}
