package dev.latchkey.organization.scim.token;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ScimTokenRequest(
        @Format(TextFormat.NAME) @Schema(description = "By default SCIM.") @Nullable
        String name) {}
