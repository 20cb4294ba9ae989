package dev.latchkey.oauth.client;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.access.throttle.Throttled;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Rejects;
import dev.latchkey.platform.access.Public;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/oauth/register")
@Tag(name = "OpenID provider")
public class RegistrationResource {
    private static final int MAX_BYTES = 32 * 1024;

    private final OAuthConfig config;
    private final ClientMetadata metadata;
    private final ClientStore store;

    RegistrationResource(OAuthConfig config, ClientMetadata metadata, ClientStore store) {
        this.config = config;
        this.metadata = metadata;
        this.store = store;
    }

    @POST
    @Public
    @Throttled
    @ResponseStatus(201)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "registerClient", summary = "Let a client register itself (RFC 7591)")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    @Rejects({OAuthError.INVALID_CLIENT_METADATA, OAuthError.INVALID_REDIRECT_URI, OAuthError.REGISTRATION_NOT_SUPPORTED
    })
    public Registration register(InputStream body) {
        if (!config.allowsDynamicClients()) {
            throw new OAuthException(OAuthError.REGISTRATION_NOT_SUPPORTED);
        }
        ObjectNode given = metadata.parse(read(body));
        String method = given.path("token_endpoint_auth_method").asText("client_secret_basic");
        return Registration.of(store.create(ClientSource.REGISTERED, metadata.settingsOf(given, method, true)), method);
    }

    private static byte[] read(InputStream body) {
        try {
            byte[] bytes = body.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw ClientMetadata.refusal("The metadata may be at most 32 KiB.");
            }
            return bytes;
        } catch (IOException e) {
            throw ClientMetadata.refusal("The metadata did not arrive whole.");
        }
    }
}
