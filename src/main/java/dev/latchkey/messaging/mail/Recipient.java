package dev.latchkey.messaging.mail;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code language} is the user's BCP 47 tag, if they have set one. Someone who is invited may be no user yet. */
public record Recipient(
        @Nullable UUID userId, String email, @Nullable String language) {}
