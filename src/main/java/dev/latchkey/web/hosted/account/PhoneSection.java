package dev.latchkey.web.hosted.account;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.access.caller.Caller;
import dev.latchkey.account.credentials.PhoneChange;
import dev.latchkey.account.profile.ProfileChanges;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.messaging.sms.Sms;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.text.TextFormat;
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
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/account/phone")
@PageRoutes(optional = true)
public class PhoneSection implements AccountSection {
    private static final String PATH = "/account/phone";
    private static final String VERIFY = PATH + "/verify";

    private final AccountForms forms;
    private final PhoneChange change;
    private final ProfileChanges profile;
    private final Sms sms;
    private final RequestParser parser;

    PhoneSection(AccountForms forms, PhoneChange change, ProfileChanges profile, Sms sms, RequestParser parser) {
        this.forms = forms;
        this.change = change;
        this.profile = profile;
        this.sms = sms;
        this.parser = parser;
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("phone");
        String phone = caller.account().profile().phone();
        if (phone == null) {
            return Optional.of(section.action(Action.link("phone.add", PATH)));
        }
        boolean isVerified = caller.account().isPhoneVerified();
        return Optional.of(section.rows(List.of(Row.of(phone)
                .badge(section.words().text(isVerified ? "badge.verified" : "badge.unverified"))
                .action(Action.link(isVerified || !sms.isSetUp() ? "phone.change" : "phone.verify", PATH))
                .action(Action.post("action.remove", PATH + "/remove").dangerous()))));
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response edit() {
        return numberForm(forms.caller()).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response set(InputStream body) {
        Caller caller = forms.caller();
        return numberForm(caller).submit(PostedForm.read(body), entries -> {
            Account account =
                    change.set(caller, entries.text("phone", TextFormat.PHONE)).account();
            return sms.isSetUp() && !account.isPhoneVerified() ? forms.goTo(VERIFY) : forms.done("phone");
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
            return forms.done("phone");
        });
    }

    @POST
    @Path("/remove")
    @Public
    @Operation(hidden = true)
    public Response remove() {
        ObjectNode noPhone = JsonNodeFactory.instance.objectNode().putNull("phone");
        profile.update(forms.caller(), parser.bind(noPhone, ProfileFields.class));
        return forms.done("removed");
    }

    private Screen numberForm(Caller caller) {
        String held = caller.account().profile().phone();
        return forms.page("edit-phone")
                .form(PATH, Field.of("phone", Field.Kind.PHONE, "tel").value(held));
    }

    private Screen codeForm() {
        return forms.page("verify-phone").form(VERIFY, Field.digits("code"));
    }
}
