package dev.latchkey.admin.organizations;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewMemberRequest(
        @NotNull UUID userId,

        @Format(TextFormat.NAME) @Schema(description = "By default member.") @Nullable
        String role) {}
