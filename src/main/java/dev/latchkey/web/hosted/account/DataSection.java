package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.account.profile.AccountClosing;
import dev.latchkey.account.profile.DataExports;
import dev.latchkey.account.profile.ProfileResource;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Screen;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Taking one's data, and leaving. */
@Path("/account/data")
@PageRoutes(optional = true)
public class DataSection implements AccountSection {
    private static final String EXPORT = "/account/data/export";
    private static final String DEACTIVATE = "/account/data/deactivate";
    private static final String DELETE_ACCOUNT = "/account/data/delete";

    private final AccountForms forms;
    private final DataExports exports;
    private final AccountClosing closing;

    DataSection(AccountForms forms, DataExports exports, AccountClosing closing) {
        this.forms = forms;
        this.exports = exports;
        this.closing = closing;
    }

    @Override
    public int order() {
        return 120;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        return Optional.of(forms.section("data")
                .action(Action.post("data.export", EXPORT))
                .action(Action.link("data.deactivate", DEACTIVATE).dangerous())
                .action(Action.link("data.delete", DELETE_ACCOUNT).dangerous()));
    }

    @POST
    @Path("/export")
    @Public
    @Operation(hidden = true)
    public Response export() {
        return Response.ok(exports.of(forms.caller().account()), MediaType.APPLICATION_JSON_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"account.json\"")
                .build();
    }

    @GET
    @Path("/deactivate")
    @Public
    @Operation(hidden = true)
    public Response offerDeactivation() {
        return deactivation(forms.caller()).show();
    }

    @POST
    @Path("/deactivate")
    @Public
    @Operation(hidden = true)
    public Response deactivate(InputStream body) {
        Caller caller = forms.caller();
        return deactivation(caller).submit(PostedForm.read(body), entries -> {
            closing.deactivate(caller, entries.text("password"), null);
            return forms.goTo("/signin?done=deactivated");
        });
    }

    @GET
    @Path("/delete")
    @Public
    @Operation(hidden = true)
    public Response offerDeletion() {
        return deletion(forms.caller()).show();
    }

    @POST
    @Path("/delete")
    @Public
    @Operation(hidden = true)
    public Response delete(InputStream body) {
        Caller caller = forms.caller();
        return deletion(caller).submit(PostedForm.read(body), entries -> {
            closing.delete(
                    caller,
                    entries.as(ProfileResource.DeleteAccountRequest.class).password());
            return forms.goTo("/signin?done=deleted");
        });
    }

    private Screen deactivation(Caller caller) {
        return forms.page("deactivate").dangerousForm(DEACTIVATE, forms.confirming(caller, "password"));
    }

    private Screen deletion(Caller caller) {
        return forms.page("delete")
                .dangerousForm(DELETE_ACCOUNT, forms.confirming(caller, "password", Field.text("confirmation", "off")));
    }
}
