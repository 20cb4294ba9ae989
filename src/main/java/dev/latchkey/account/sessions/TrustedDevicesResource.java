package dev.latchkey.account.sessions;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.access.device.TrustedDevice;
import dev.latchkey.access.device.TrustedDevices;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/users/me/trusted-devices")
@Tag(name = "Sessions")
public class TrustedDevicesResource {
    private final TrustedDevices devices;
    private final CurrentActor current;

    TrustedDevicesResource(TrustedDevices devices, CurrentActor current) {
        this.devices = devices;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listTrustedDevices", summary = "List the devices that skip your second factor")
    public Page<TrustedDevice> list(@BeanParam PageRequest page) {
        return devices.list(current.caller().id(), page);
    }

    @DELETE
    @Path("/{id}")
    @SignedIn
    @Operation(operationId = "removeTrustedDevice", summary = "Stop trusting a device")
    @Refuses(ErrorCode.NOT_FOUND)
    public Envelope<Void> remove(@RestPath UUID id) {
        devices.remove(current.caller().id(), id);
        return Envelope.done("The device is no longer trusted.");
    }
}
