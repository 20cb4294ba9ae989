package dev.latchkey.web.pages;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.Typing;
import dev.latchkey.signin.recovery.MagicLinks;
import dev.latchkey.signin.recovery.PasswordReset;
import dev.latchkey.signin.recovery.Reactivation;
import dev.latchkey.signin.signup.EmailVerification;
import dev.latchkey.signin.signup.VerifyEmailRequest;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import dev.latchkey.web.hosted.signin.Arrivals;
import dev.latchkey.web.hosted.signin.OwnSignups;
import dev.latchkey.web.hosted.signin.SecondFactorForm;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each page shows for a link, and what its button does. In the browser that asked for the mail on the sign-in
 * pages, the link goes on to where that browser was going.
 */
@ApplicationScoped
class LinkForms {

    private static final String SECOND_FACTOR = "/pages/second-factor";

    private final Challenges challenges;
    private final EmailVerification verification;
    private final PasswordReset reset;
    private final MagicLinks magicLinks;
    private final Reactivation reactivation;
    private final AccountRepository accounts;
    private final Screens screens;
    private final Visit visit;
    private final Arrivals arrivals;
    private final OwnSignups ownSignups;
    private final SecondFactorForm secondFactor;

    LinkForms(
            Challenges challenges,
            EmailVerification verification,
            PasswordReset reset,
            MagicLinks magicLinks,
            Reactivation reactivation,
            AccountRepository accounts,
            Screens screens,
            Visit visit,
            Arrivals arrivals,
            OwnSignups ownSignups,
            SecondFactorForm secondFactor) {
        this.challenges = challenges;
        this.verification = verification;
        this.reset = reset;
        this.magicLinks = magicLinks;
        this.reactivation = reactivation;
        this.accounts = accounts;
        this.screens = screens;
        this.visit = visit;
        this.arrivals = arrivals;
        this.ownSignups = ownSignups;
        this.secondFactor = secondFactor;
    }

    Response show(ChallengeType type, @Nullable String token) {
        return formOf(open(type, token)).show();
    }

    /** Opens a session only in the browser that signed up. Any other may be a phone's mail app, with no use for one. */
    Response verifyEmail(String token, String password) {
        Link link = open(ChallengeType.EMAIL_VERIFICATION, token);
        if (screens.areHosted() && ownSignups.include(link.holder())) {
            VerifyEmailRequest request = new VerifyEmailRequest();
            request.token = link.token();
            return arrivals.after(verification.verify(request).orThrow());
        }
        return withPassword(
                link,
                "verified",
                () -> verification.verifyOnly(link.token(), mayBeAStrangers(link.holder()) ? password : null));
    }

    Response resetPassword(String token, String password) {
        Link link = open(ChallengeType.PASSWORD_RESET, token);
        return withPassword(link, "reset", () -> reset.reset(link.token(), password));
    }

    Response signIn(String token) {
        Link link = open(ChallengeType.MAGIC_LINK, token);
        Outcome<SigninResult> outcome = link.holder().status() == UserStatus.DEACTIVATED
                ? reactivation.byLink(link.token(), new DeviceFields())
                : magicLinks.signIn(link.token(), new DeviceFields());
        return link.continuesJourney() ? arrivals.after(outcome.orThrow()) : stayAfter(outcome.orThrow());
    }

    Response giveSecondFactor(PostedForm posted) {
        return secondFactor.submit(SECOND_FACTOR, posted, this::stayAfter);
    }

    /** The session is in cookies, where an app in cookie mode finds it. */
    private Response stayAfter(SigninResult result) {
        if (result instanceof SigninResult.NeedsSecondFactor challenge) {
            return secondFactor.screen(SECOND_FACTOR, challenge.mfaToken()).show();
        }
        arrivals.keep((SigninResult.Complete) result);
        return done("signed-in", "link.account", Journey.ACCOUNT);
    }

    /** A refused password gets the form again, and any other refusal a page of its own. */
    private Response withPassword(Link link, String outcome, Runnable work) {
        try {
            work.run();
            return done(outcome, "link.signin", visit.journey().at("/signin"));
        } catch (ApiException refusal) {
            if (refusal.code() != ErrorCode.VALIDATION_ERROR) {
                throw refusal;
            }
            return formOf(link).refused(refusal).show();
        }
    }

    private Response done(String outcome, String label, String path) {
        Screen screen = screens.of("pages", "done." + outcome).done();
        return (screens.areHosted() ? screen.action(Action.link(label, path)) : screen).show();
    }

    private Screen formOf(Link link) {
        Account holder = link.holder();
        return switch (link.type()) {
            case PASSWORD_RESET -> form("reset-password", "reset-password", link, "new_password");
            case MAGIC_LINK ->
                form(holder.status() == UserStatus.DEACTIVATED ? "reactivate" : "magic-link", "magic-link", link, null);
            default ->
                mayBeAStrangers(holder)
                        ? form("verify-password", "verify-email", link, "password")
                        : form("verify-email", "verify-email", link, null);
        };
    }

    private Screen form(String name, String route, Link link, @Nullable String passwordField) {
        String email = link.holder().email();
        List<Field> fields = new ArrayList<>(List.of(Field.hidden("token", link.token())));
        if (passwordField != null) {
            fields.addAll(List.of(Field.owner(email), Field.newPassword(passwordField)));
        }
        return screens.of("pages", name).data("account", email).form("/pages/" + route, fields);
    }

    /** An account that an admin or an import made has no stranger's password. */
    private boolean mayBeAStrangers(Account account) {
        return !account.isEmailVerified()
                && !ownSignups.include(account)
                && Set.of(UserOrigin.SIGNUP, UserOrigin.SOCIAL).contains(accounts.originOf(account.id()));
    }

    private Link open(ChallengeType type, @Nullable String typed) {
        String token =
                Typing.withoutMarks(Objects.requireNonNullElse(typed, "")).strip();
        Account holder =
                challenges.holderOf(type, token).orElseThrow(() -> new ApiException(ErrorCode.VERIFICATION_FAILED));
        visit.readBy(holder);
        return new Link(type, token, holder, screens.areHosted() && visit.resumeJourney());
    }

    private record Link(ChallengeType type, String token, Account holder, boolean continuesJourney) {}
}
