package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.account.credentials.PasswordChange;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/account/password")
@PageRoutes(optional = true)
public class PasswordSection implements AccountSection {
    private static final String PATH = "/account/password";

    private final AccountForms forms;
    private final PasswordChange change;

    PasswordSection(AccountForms forms, PasswordChange change) {
        this.forms = forms;
        this.change = change;
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("password");
        return Optional.of(
                caller.account().passwordHash() == null
                        ? section.action(Action.link("password.set", PATH))
                        : section.rows(List.of(Row.of("••••••••••").action(Action.link("password.change", PATH)))));
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response edit() {
        return form(forms.caller()).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response change(InputStream body) {
        Caller caller = forms.caller();
        return form(caller).submit(PostedForm.read(body), entries -> {
            change.change(caller, entries.text("current_password"), entries.text("new_password"));
            return forms.done("password");
        });
    }

    private Screen form(Caller caller) {
        List<Field> fields = new ArrayList<>(forms.confirming(caller, "current_password"));
        fields.add(Field.newPassword("new_password"));
        return forms.page("edit-password").form(PATH, fields);
    }
}
