package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.account.credentials.CredentialsResource;
import dev.latchkey.account.credentials.EmailChange;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/account/email")
@PageRoutes(optional = true)
public class EmailSection implements AccountSection {
    private static final String PATH = "/account/email";
    private static final String VERIFY = PATH + "/verify";

    private final AccountForms forms;
    private final EmailChange change;
    private final ApiThrottle throttle;

    EmailSection(AccountForms forms, EmailChange change, ApiThrottle throttle) {
        this.forms = forms;
        this.change = change;
        this.throttle = throttle;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("email");
        Account account = caller.account();
        return Optional.of(section.rows(List.of(Row.of(account.email())
                .badge(section.words().text(account.isEmailVerified() ? "badge.verified" : "badge.unverified"))
                .action(Action.link("email.change", PATH)))));
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response edit() {
        return addressForm(forms.caller()).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response request(InputStream body) {
        Caller caller = forms.caller();
        return addressForm(caller).submit(PostedForm.read(body), entries -> {
            throttle.as(CredentialsResource.class, "requestEmailChange");
            change.request(caller, entries.text("new_email", TextFormat.EMAIL), entries.text("password"));
            return forms.goTo(VERIFY);
        });
    }

    @GET
    @Path("/verify")
    @Public
    @Operation(hidden = true)
    public Response askForCode() {
        forms.caller();
        return codeForm().show();
    }

    @POST
    @Path("/verify")
    @Public
    @Operation(hidden = true)
    public Response verify(InputStream body) {
        Caller caller = forms.caller();
        return codeForm().submit(PostedForm.read(body), entries -> {
            change.verify(caller, entries.text("code", TextFormat.CODE)).orThrow();
            return forms.done("email");
        });
    }

    private Screen addressForm(Caller caller) {
        return forms.page("edit-email")
                .form(PATH, forms.confirming(caller, "password", Field.email("new_email", "email")));
    }

    private Screen codeForm() {
        return forms.page("verify-new-email").form(VERIFY, Field.digits("code"));
    }
}
