package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.device.TrustedDevices;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/account/devices")
@PageRoutes(optional = true)
public class TrustedDevicesSection implements AccountSection {
    private final AccountForms forms;
    private final TrustedDevices devices;

    TrustedDevicesSection(AccountForms forms, TrustedDevices devices) {
        this.forms = forms;
        this.devices = devices;
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("devices");
        Words words = section.words();
        List<Row> rows = devices.list(caller.id(), new PageRequest()).data().stream()
                .map(device -> Row.of(device.name())
                        .icon("desktop")
                        .detail(device.ipAddress(), words.text("detail.until") + " " + words.date(device.expiresAt()))
                        .action(Action.post("action.remove", "/account/devices/" + device.id() + "/remove")
                                .dangerous()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(section.rows(rows));
    }

    @POST
    @Path("/{id}/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id) {
        Caller caller = forms.caller();
        return forms.removing(() -> devices.remove(caller.id(), id), "removed");
    }
}
