package dev.latchkey.web.oauth;

import dev.latchkey.oauth.authorize.DeviceEntry;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/device")
@PageRoutes
public class DevicePage {
    private static final String CODE = "user_code";

    private final DeviceEntry entry;
    private final StepPages pages;
    private final Screens screens;

    DevicePage(DeviceEntry entry, StepPages pages, Screens screens) {
        this.entry = entry;
        this.pages = pages;
        this.screens = screens;
    }

    /** A code in the address only fills the form in, so that opening a link does nothing. */
    @GET
    @Public
    @Operation(hidden = true)
    public Response show(@RestQuery(CODE) @Nullable String code) {
        return form(code).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response enter(InputStream body) {
        return form(null).submit(PostedForm.read(body), entries -> pages.show(() -> entry.enter(entries.text(CODE))));
    }

    private Screen form(@Nullable String code) {
        return screens.of(StepPages.BUNDLE, "device")
                .form("/device", Field.code(CODE).value(code))
                .leadsAway();
    }
}
