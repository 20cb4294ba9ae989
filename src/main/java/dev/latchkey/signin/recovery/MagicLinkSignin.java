package dev.latchkey.signin.recovery;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give either token, or email and code.")
public class MagicLinkSignin extends DeviceFields {

    @Format(TextFormat.TOKEN)
    public @Nullable String token;

    @Format(TextFormat.EMAIL)
    public @Nullable String email;

    @Format(TextFormat.CODE)
    public @Nullable String code;
}
