package dev.latchkey.signin.signup;

import dev.latchkey.access.captcha.Captcha;
import dev.latchkey.identity.consent.ConsentRequest;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public class SignupRequest extends ProfileFields {
    @NotNull
    @Format(TextFormat.EMAIL)
    public String email;

    @NotNull
    public String password;

    @Format(TextFormat.USERNAME)
    public @Nullable String username;

    @Size(max = 20)
    public @Nullable List<@NotNull @Valid ConsentRequest> consents;

    @Schema(description = Captcha.FIELD_DESCRIPTION)
    public @Nullable String captchaToken;

    @Format(TextFormat.TOKEN)
    @Schema(description = "From an invitation to this address. The account is then verified, and a member, at once.")
    public @Nullable String invitationToken;
}
