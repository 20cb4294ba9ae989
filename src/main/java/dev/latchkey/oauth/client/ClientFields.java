package dev.latchkey.oauth.client;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.PartialRequest;
import dev.latchkey.platform.text.TextFormat;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The fields of a client, as a request or a file gives them. An absent one is kept, or has its default. */
@RegisterForReflection(targets = {ClientFields.class, ClientType.class})
public class ClientFields extends PartialRequest {
    @Format(TextFormat.NAME)
    @Schema(description = "What people see on the consent page. A new client needs one.")
    public @Nullable String name;

    @Schema(
            description =
                    "Confidential by default. A public client, such as a mobile app, keeps no secret. It cannot change.")
    public @Nullable ClientType type;

    public @Nullable Boolean enabled;

    @Schema(description = "A first-party client skips the consent page.")
    public @Nullable Boolean firstParty;

    @Schema(
            description =
                    "By default authorization_code and refresh_token. Also client_credentials and urn:ietf:params:oauth:grant-type:device_code.")
    public @Nullable List<@Nullable String> grantTypes;

    @Schema(description = "What it may ask for. By default the standard scopes and offline_access.")
    public @Nullable List<@Nullable String> scopes;

    public @Nullable List<@Nullable String> redirectUris;
    public @Nullable List<@Nullable String> postLogoutRedirectUris;

    @Schema(description = "The APIs that it may ask tokens for, and whose tokens it may introspect.")
    public @Nullable List<@Nullable String> resources;

    public @Nullable String backchannelLogoutUri;

    @Schema(
            type = SchemaType.OBJECT,
            implementation = Object.class,
            description = "Its public keys, for private_key_jwt. A client made with them gets no secret.")
    public @Nullable ObjectNode jwks;

    @Schema(description = "RS256, the default, or ES256.")
    public @Nullable String idTokenSignedResponseAlg;

    @Schema(description = "The typ of its access tokens: at+jwt, the default, or JWT.")
    public @Nullable String accessTokenType;
}
