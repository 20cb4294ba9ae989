package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.mfa.BackupCodes;
import dev.latchkey.signin.mfa.Enrolment;
import dev.latchkey.signin.mfa.Mfa;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/account/second-factor")
@PageRoutes(optional = true)
public class SecondFactorSection implements AccountSection {
    private static final String PATH = "/account/second-factor";
    private static final String ENABLE = PATH + "/enable";
    private static final String OFF = PATH + "/off";
    private static final String CODES = PATH + "/codes";
    private static final String NEW_CODES = PATH + "/new-codes";

    private final AccountForms forms;
    private final Mfa mfa;
    private final SiteConfig site;

    SecondFactorSection(AccountForms forms, Mfa mfa, SiteConfig site) {
        this.forms = forms;
        this.mfa = mfa;
        this.site = site;
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("mfa");
        if (!caller.account().mfaEnabled()) {
            return Optional.of(section.action(Action.link("mfa.add", PATH)));
        }
        Words words = section.words();
        return Optional.of(section.rows(List.of(
                Row.of(words.text("mfa.app"))
                        .icon("mobile")
                        .badge(words.text("badge.on"))
                        .action(Action.link("mfa.off", OFF).dangerous()),
                Row.of(words.text("mfa.codes"))
                        .icon("oidc")
                        .action(Action.link("mfa.show-codes", CODES))
                        .action(Action.link("mfa.new-codes", NEW_CODES)))));
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response offerSetup() {
        return whileItIs(
                false, caller -> forms.confirmation(caller, "mfa-setup", PATH).show());
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response setUp(InputStream body) {
        return whileItIs(
                false,
                caller -> forms.onceConfirmed(
                        caller,
                        forms.confirmation(caller, "mfa-setup", PATH),
                        body,
                        () -> enrolment(mfa.setUp(caller.id())).show()));
    }

    /** The secret comes back only to be shown again after a wrong code. The code is checked against the stored one. */
    @POST
    @Path("/enable")
    @Public
    @Operation(hidden = true)
    public Response enable(InputStream body) {
        if (forms.caller().account().mfaEnabled()) {
            // A reload or a double click has cost them the page with the codes.
            return forms.goTo(CODES);
        }
        return whileItIs(false, caller -> {
            PostedForm posted = PostedForm.read(body);
            String secret = posted.text("secret");
            if (!secret.matches("[A-Z2-7]{16,64}")) {
                throw ApiException.invalid("secret", "must be the one that the page showed");
            }
            return enrolment(Enrolment.of(
                            secret, site.appName(), caller.account().email()))
                    .submit(
                            posted,
                            entries -> list(mfa.turnOn(caller, entries.text("code", TextFormat.CODE))
                                    .orThrow()));
        });
    }

    @GET
    @Path("/off")
    @Public
    @Operation(hidden = true)
    public Response offerTurningOff() {
        return whileItIs(true, caller -> turningOff(caller).show());
    }

    @POST
    @Path("/off")
    @Public
    @Operation(hidden = true)
    public Response turnOff(InputStream body) {
        return whileItIs(
                true,
                caller -> forms.onceConfirmed(caller, turningOff(caller), body, () -> {
                    mfa.turnOff(caller.id());
                    return forms.done("mfa-off");
                }));
    }

    @GET
    @Path("/codes")
    @Public
    @Operation(hidden = true)
    public Response offerCodes() {
        return whileItIs(
                true, caller -> forms.confirmation(caller, "mfa-codes", CODES).show());
    }

    @POST
    @Path("/codes")
    @Public
    @Operation(hidden = true)
    public Response showCodes(InputStream body) {
        return whileItIs(
                true,
                caller -> forms.onceConfirmed(
                        caller,
                        forms.confirmation(caller, "mfa-codes", CODES),
                        body,
                        () -> list(mfa.unusedBackupCodes(caller.id()))));
    }

    @GET
    @Path("/new-codes")
    @Public
    @Operation(hidden = true)
    public Response offerNewCodes() {
        return whileItIs(
                true,
                caller -> forms.confirmation(caller, "mfa-new-codes", NEW_CODES).show());
    }

    @POST
    @Path("/new-codes")
    @Public
    @Operation(hidden = true)
    public Response replaceCodes(InputStream body) {
        return whileItIs(
                true,
                caller -> forms.onceConfirmed(
                        caller,
                        forms.confirmation(caller, "mfa-new-codes", NEW_CODES),
                        body,
                        () -> list(mfa.replaceBackupCodes(caller.id()))));
    }

    /** A step that a reload or another tab has overtaken leads back to the account, which shows how things stand. */
    private Response whileItIs(boolean isOn, Function<Caller, Response> step) {
        Caller caller = forms.caller();
        return caller.account().mfaEnabled() == isOn ? step.apply(caller) : forms.goTo("/account#mfa");
    }

    private Screen turningOff(Caller caller) {
        return forms.page("mfa-off").dangerousForm(OFF, forms.confirming(caller, "password"));
    }

    private Screen enrolment(Enrolment enrolment) {
        return forms.page("mfa-scan")
                .template("hosted/enrolment")
                .data("qrCode", enrolment.qrCode())
                .data("uri", enrolment.otpauthUri())
                .data("secret", enrolment.secret())
                .form(ENABLE, Field.hidden("secret", enrolment.secret()), Field.digits("code"));
    }

    private Response list(BackupCodes codes) {
        return forms.section("backup-codes")
                .template("hosted/backup-codes")
                .data("codes", codes.backupCodes())
                .show();
    }
}
