package dev.latchkey.organization.sso;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "SsoConnection")
public record SsoView(
        Protocol protocol,
        String issuer,
        String clientId,
        boolean hasClientSecret,
        String defaultRole,
        boolean enforced,
        boolean signsInOwners,

        @Schema(description = "Register this at the provider.")
        String redirectUri,

        @Schema(description = "Null until someone has signed in through it.") @Nullable
        Instant lastSigninAt,

        Instant createdAt) {}
