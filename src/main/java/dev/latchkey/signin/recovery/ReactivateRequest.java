package dev.latchkey.signin.recovery;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give email and password, the token of a magic link, or email and that link's code.")
public class ReactivateRequest extends DeviceFields {
    @Format(TextFormat.EMAIL)
    public @Nullable String email;

    public @Nullable String password;

    @Format(TextFormat.TOKEN)
    public @Nullable String token;

    @Format(TextFormat.CODE)
    public @Nullable String code;
}
