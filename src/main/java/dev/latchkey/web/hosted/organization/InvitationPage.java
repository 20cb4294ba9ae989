package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.organization.invitation.InvitationAnswer;
import dev.latchkey.organization.invitation.InvitationView;
import dev.latchkey.organization.invitation.ReceivedInvitations;
import dev.latchkey.organization.membership.ActiveOrganization;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.gate.SingleSignOn;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visitors;
import dev.latchkey.web.hosted.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page behind an invitation's link: answer it, sign in to answer it, or sign up on the way. */
@Path(InvitationPage.PATH)
@PageRoutes
public class InvitationPage {
    static final String PATH = "/pages/invitation";

    private final Screens screens;
    private final BrowserSessions browser;
    private final AccountRepository accounts;
    private final ReceivedInvitations invitations;
    private final ActiveOrganization active;
    private final Visitors visitors;
    private final InvitedSignup signup;
    private final SingleSignOn sso;

    InvitationPage(
            Screens screens,
            BrowserSessions browser,
            AccountRepository accounts,
            ReceivedInvitations invitations,
            ActiveOrganization active,
            Visitors visitors,
            InvitedSignup signup,
            SingleSignOn sso) {
        this.screens = screens;
        this.browser = browser;
        this.accounts = accounts;
        this.invitations = invitations;
        this.active = active;
        this.visitors = visitors;
        this.signup = signup;
        this.sso = sso;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response show(@RestQuery @Nullable String token) {
        String link = cleaned(token);
        InvitationView invitation = open(link);
        Optional<Account> visitor = browser.current().map(LiveSession::account);
        Optional<Account> holder = accounts.byEmail(invitation.email());
        if (holder.isEmpty() && !sso.isRequiredAt(invitation.email())) {
            return signup.form(invitation, link).show();
        }
        Screen page = screen("invitation").data("account", invitation.email());
        holder.ifPresent(page::reader);
        page.rows(List.of(describe(invitation, page.words())));
        if (visitor.filter(account -> account.email().equals(invitation.email()))
                .isPresent()) {
            return page.template("organizations/invitation").data("token", link).show();
        }
        page.notice("invitation.signin");
        return (screens.areHosted()
                        ? page.action(Action.link(
                                "link.signin",
                                screens.signinPath(
                                        PATH + "?token=" + link, invitation.email(), null, visitor.isPresent())))
                        : page)
                .show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response answer(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        Caller caller = visitors.require();
        InvitationAnswer answer = new InvitationAnswer(cleaned(posted.text("token")), null);
        return screen("refused").failed().attempt(() -> {
            if (posted.text("decision").equals("decline")) {
                invitations.decline(caller.account(), answer);
                return done("declined", "");
            }
            OrganizationView joined = invitations.accept(caller.id(), answer);
            active.choose(caller, joined.id());
            visitors.renewTokens();
            return done("joined", joined.name());
        });
    }

    @POST
    @Path("/signup")
    @Public
    @Operation(hidden = true)
    public Response signUp(InputStream body) {
        PostedForm posted = PostedForm.read(body);
        String link = cleaned(posted.text("invitation_token"));
        InvitationView invitation = open(link);
        return signup.submit(invitation, link, posted, () -> done("joined", invitation.organizationName()));
    }

    static Row describe(InvitationView invitation, Words words) {
        return Row.of(invitation.organizationName())
                .icon("mail")
                .badge(words.text("badge.invited"))
                .detail(TeamForms.roleName(invitation.role(), words), invitation.invitedBy());
    }

    private Response done(String name, String organization) {
        Screen page = screen(name).with("organization", organization).done();
        return (screens.areHosted() ? page.action(Action.link("link.account", Journey.ACCOUNT)) : page).show();
    }

    private Screen screen(String name) {
        return screens.of("organizations", name);
    }

    private InvitationView open(String token) {
        return invitations.peek(token).orElseThrow(() -> new ApiException(ErrorCode.VERIFICATION_FAILED));
    }

    private static String cleaned(@Nullable String typed) {
        return Optional.ofNullable(typed).flatMap(TextFormat.TOKEN::clean).orElse("");
    }
}
