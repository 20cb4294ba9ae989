package dev.latchkey.organization.domain;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

public class DomainRequest {
    @NotNull
    @Format(TextFormat.NOTE)
    @Schema(description = "Such as example.com. It stands for no subdomain.")
    public String domain;
}
