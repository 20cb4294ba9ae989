package dev.latchkey.oauth.client;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/** A client as {@code OAUTH_CLIENTS_FILE} gives it. */
@RegisterForReflection
public class DeclaredClient extends ClientFields {
    @NotNull
    @jakarta.validation.constraints.Pattern(
            regexp = "[A-Za-z0-9._~-]{1,100}",
            message = "must be 1 to 100 of A-Z, a-z, 0-9, dot, underscore, tilde and hyphen")
    public String clientId = "";

    public @Nullable String clientSecret;
}
