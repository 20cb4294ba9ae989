package dev.latchkey.organization.membership;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;

public record MemberRoleRequest(
        @NotNull @Format(TextFormat.NAME) String role) {}
