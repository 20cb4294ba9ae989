package dev.latchkey.organization.invitation;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record InvitationRequest(
        @NotNull @Format(TextFormat.EMAIL) String email,

        @Format(TextFormat.NAME) @Schema(description = "By default member.") @Nullable
        String role) {}
