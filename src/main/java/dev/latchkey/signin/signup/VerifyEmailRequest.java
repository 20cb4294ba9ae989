package dev.latchkey.signin.signup;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give either email and code, or token.")
public class VerifyEmailRequest extends DeviceFields {
    @Format(TextFormat.EMAIL)
    public @Nullable String email;

    @Format(TextFormat.CODE)
    public @Nullable String code;

    @Format(TextFormat.TOKEN)
    public @Nullable String token;

    @Schema(description = "Replaces the sign-up's password, and drops its social links: someone else may have made it.")
    public @Nullable String password;
}
