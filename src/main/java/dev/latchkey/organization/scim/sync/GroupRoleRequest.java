package dev.latchkey.organization.scim.sync;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.PartialRequest;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public class GroupRoleRequest extends PartialRequest {
    @Format(TextFormat.NAME)
    @Schema(required = true, description = "Null for none.")
    public @Nullable String role;
}
