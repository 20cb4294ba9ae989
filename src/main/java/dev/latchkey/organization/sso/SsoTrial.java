package dev.latchkey.organization.sso;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What trying a connection found. */
public record SsoTrial(
        boolean ok,

        @Schema(description = "What is wrong, and what to do.") @Nullable
        String problem) {}
