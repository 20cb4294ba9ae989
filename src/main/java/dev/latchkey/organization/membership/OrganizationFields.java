package dev.latchkey.organization.membership;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.PartialRequest;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "UpdateOrganizationRequest", description = "An absent field is kept.")
public class OrganizationFields extends PartialRequest {
    @Format(TextFormat.NAME)
    public @Nullable String name;

    @Format(TextFormat.NAME)
    @Schema(description = "Up to 63 of a-z, 0-9 and hyphens between them. By default it is made from the name.")
    public @Nullable String slug;

    @Schema(
            type = SchemaType.OBJECT,
            implementation = Object.class,
            description = "Any JSON object of up to 16 KiB. Replaced whole.")
    public @Nullable ObjectNode metadata;
}
