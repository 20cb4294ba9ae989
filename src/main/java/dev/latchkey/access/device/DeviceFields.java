package dev.latchkey.access.device;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The optional fields that every way in takes. */
public class DeviceFields {
    public boolean rememberMe;

    @Format(TextFormat.NAME)
    public @Nullable String deviceId;

    @Format(TextFormat.NAME)
    public @Nullable String deviceType;

    @Format(TextFormat.NAME)
    public @Nullable String deviceName;

    @Format(TextFormat.TOKEN)
    @Schema(description = "From an earlier sign-in on this device. One that is unknown is ignored.")
    public @Nullable String deviceToken;

    @Schema(description = "Ask for the second factor even on a trusted device.")
    public boolean requireMfa;
}
