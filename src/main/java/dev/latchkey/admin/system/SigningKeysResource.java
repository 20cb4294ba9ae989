package dev.latchkey.admin.system;

import dev.latchkey.access.token.KeyRotation;
import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.access.token.SigningKeyView;
import dev.latchkey.platform.access.PlatformAdmin;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/admin/signing-keys")
@Tag(name = "Admin: System")
public class SigningKeysResource {
    private final KeyRotation rotation;
    private final PlatformActions actions;

    SigningKeysResource(KeyRotation rotation, PlatformActions actions) {
        this.rotation = rotation;
        this.actions = actions;
    }

    @GET
    @PlatformAdmin
    @Operation(operationId = "listSigningKeys", summary = "List the keys that sign tokens")
    public Page<SigningKeyView> list(@BeanParam PageRequest page) {
        return rotation.list(page);
    }

    @POST
    @Path("/rotate")
    @PlatformAdmin
    @ResponseStatus(201)
    @Operation(
            operationId = "rotateSigningKey",
            summary = "Publish a new key, which signs once every verifier can know it",
            description =
                    "With no algorithm (ES256 or RS256), each that has a key is rotated, and the reply is the new ES256 key.")
    public Envelope<SigningKeyView> rotate(@RestQuery @Nullable String algorithm) {
        return Envelope.of(
                actions.rotateSigningKey(QueryValues.choice("algorithm", algorithm, SigningAlgorithm.class)));
    }

    @POST
    @Path("/{kid}/revoke")
    @PlatformAdmin
    @Operation(operationId = "revokeSigningKey", summary = "Stop accepting what a leaked key signed")
    @Refuses(ErrorCode.NOT_FOUND)
    public Envelope<SigningKeyView> revoke(@RestPath UUID kid) {
        return Envelope.of(actions.revokeSigningKey(kid));
    }
}
