package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.invitation.InvitationView;
import dev.latchkey.organization.membership.ActiveOrganization;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.signin.gate.SigninGate;
import dev.latchkey.signin.signup.SignupService;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.signin.Arrivals;
import dev.latchkey.web.hosted.signin.EntryScreens;
import dev.latchkey.web.hosted.signin.SignupForm;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;

/** The sign-up of someone who is invited. It needs no code, and leaves them signed in, with that organisation active. */
@ApplicationScoped
class InvitedSignup {
    private final EntryScreens entry;
    private final SignupForm form;
    private final SignupService signups;
    private final SigninGate gate;
    private final ActiveOrganization active;
    private final Arrivals arrivals;
    private final Screens screens;

    InvitedSignup(
            EntryScreens entry,
            SignupForm form,
            SignupService signups,
            SigninGate gate,
            ActiveOrganization active,
            Arrivals arrivals,
            Screens screens) {
        this.entry = entry;
        this.form = form;
        this.signups = signups;
        this.gate = gate;
        this.active = active;
        this.arrivals = arrivals;
        this.screens = screens;
    }

    Screen form(InvitationView invitation, String token) {
        return entry.signupOf(
                        invitation.email(), InvitationPage.PATH + "/signup", Field.hidden("invitation_token", token))
                .rows(List.of(InvitationPage.describe(
                        invitation, screens.of("organizations", "invitation").words())));
    }

    Response submit(InvitationView invitation, String token, PostedForm posted, Supplier<Response> then) {
        return form(invitation, token).submit(posted, entries -> {
            Account account = signups.signUp(form.read(entries));
            if (gate.admit(account.id(), SigninMethod.EMAIL_VERIFICATION, new DeviceFields())
                            .orThrow()
                    instanceof SigninResult.Complete result) {
                arrivals.keep(active.chooseAtSignin(result, invitation.organizationId()));
            }
            return then.get();
        });
    }
}
