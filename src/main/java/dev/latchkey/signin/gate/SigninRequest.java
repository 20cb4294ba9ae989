package dev.latchkey.signin.gate;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotEmpty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give either email or username.")
public class SigninRequest extends DeviceFields {
    @Format(TextFormat.EMAIL)
    public @Nullable String email;

    @Format(TextFormat.USERNAME)
    public @Nullable String username;

    @NotEmpty
    public String password;

    public String identifier() {
        if (email != null && username == null) {
            return email;
        }
        if (username != null && email == null) {
            return username;
        }
        throw ApiException.invalid("email", "or username is required, and not both");
    }
}
