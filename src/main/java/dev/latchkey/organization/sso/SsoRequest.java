package dev.latchkey.organization.sso;

import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A field that is left out is kept. Another issuer or client_id makes a new connection, which inherits only default_role.")
public record SsoRequest(
        @NotNull @Format(TextFormat.NOTE) String issuer,
        @NotNull @Format(TextFormat.NOTE) String clientId,

        @Size(max = 2000)
        @Schema(description = "Left out, the present connection keeps its own, and a new one has none.")
        @Nullable
        String clientSecret,

        @Format(TextFormat.NAME)
        @Schema(description = "Of someone who joins by signing in. By default member.")
        @Nullable
        String defaultRole,

        @Schema(description = "Closes the other ways in. It needs a sign-in through this connection first.") @Nullable
        Boolean enforced,

        @Schema(description = "Only an owner or staff may change it. A new connection has it if one of them makes it.")
        @Nullable
        Boolean signsInOwners) {

    /** Keeps the secret out of logs. */
    @Override
    public String toString() {
        return "Connection to " + issuer;
    }
}
