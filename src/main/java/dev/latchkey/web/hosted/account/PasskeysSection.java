package dev.latchkey.web.hosted.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.passkey.NewPasskeyRequest;
import dev.latchkey.signin.passkey.PasskeyConfig;
import dev.latchkey.signin.passkey.PasskeyView;
import dev.latchkey.signin.passkey.Passkeys;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/account/passkeys")
@PageRoutes(optional = true)
public class PasskeysSection implements AccountSection {
    private static final String PATH = "/account/passkeys";

    private final AccountForms forms;
    private final Passkeys passkeys;
    private final PasskeyConfig config;
    private final SiteConfig site;
    private final RequestParser parser;
    private final Json json;

    PasskeysSection(
            AccountForms forms,
            Passkeys passkeys,
            PasskeyConfig config,
            SiteConfig site,
            RequestParser parser,
            Json json) {
        this.forms = forms;
        this.passkeys = passkeys;
        this.config = config;
        this.site = site;
        this.parser = parser;
        this.json = json;
    }

    @Override
    public int order() {
        return 60;
    }

    /** Those that an app on another domain made are listed, and can be removed, even where none can be added. */
    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("passkeys");
        List<Row> rows = passkeys.of(caller.id()).stream()
                .map(passkey -> rowOf(passkey, section.words()))
                .toList();
        if (config.workAt(site.publicUrl())) {
            return Optional.of(section.rows(rows).action(Action.link("passkeys.add", PATH)));
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(section.rows(rows));
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response offer() {
        return confirmation(forms.caller()).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response confirm(InputStream body) {
        Caller caller = forms.caller();
        return forms.onceConfirmed(
                caller,
                confirmation(caller),
                body,
                () -> forms.page("create-passkey")
                        .template("hosted/create-passkey")
                        .script("passkeys.js")
                        .data("options", json.write(passkeys.options(caller)))
                        .show());
    }

    @POST
    @Path("/add")
    @Public
    @Operation(hidden = true)
    public Response add(InputStream body) {
        Caller caller = forms.caller();
        byte[] credential = PostedForm.read(body).text("credential").getBytes(UTF_8);
        return forms.page("passkey-refused")
                .action(Action.link("passkeys.add", PATH))
                .attempt(() -> {
                    passkeys.add(caller, parser.parse(credential, NewPasskeyRequest.class));
                    return forms.done("passkey");
                });
    }

    @POST
    @Path("/{id}/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id) {
        Caller caller = forms.caller();
        return forms.removing(() -> passkeys.remove(caller.id(), id), "removed");
    }

    private Screen confirmation(Caller caller) {
        return forms.confirmation(caller, "add-passkey", PATH);
    }

    private static Row rowOf(PasskeyView passkey, Words words) {
        Instant used = passkey.lastUsedAt();
        return Row.of(passkey.name())
                .icon("key")
                .badge(passkey.isBackedUp() ? words.text("badge.synced") : null)
                .detail(
                        words.text("detail.added") + " " + words.date(passkey.createdAt()),
                        used == null ? null : words.text("detail.used") + " " + words.date(used))
                .action(Action.post("action.remove", PATH + "/" + passkey.id() + "/remove")
                        .dangerous());
    }
}
