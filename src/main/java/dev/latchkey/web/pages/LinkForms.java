package dev.latchkey.web.pages;

import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.FieldProblem;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.platform.text.Typing;
import dev.latchkey.signin.recovery.MagicLinks;
import dev.latchkey.signin.recovery.PasswordReset;
import dev.latchkey.signin.recovery.Reactivation;
import dev.latchkey.signin.signup.EmailVerification;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What each page shows for a link, and what its button does. */
@ApplicationScoped
class LinkForms {
    private final Challenges challenges;
    private final EmailVerification verification;
    private final PasswordReset reset;
    private final MagicLinks magicLinks;
    private final Reactivation reactivation;
    private final Pages pages;
    private final SessionCookies cookies;

    LinkForms(
            Challenges challenges,
            EmailVerification verification,
            PasswordReset reset,
            MagicLinks magicLinks,
            Reactivation reactivation,
            Pages pages,
            SessionCookies cookies) {
        this.challenges = challenges;
        this.verification = verification;
        this.reset = reset;
        this.magicLinks = magicLinks;
        this.reactivation = reactivation;
        this.pages = pages;
        this.cookies = cookies;
    }

    Response show(ChallengeType type, String page, @Nullable String token) {
        return withLink(type, token, (holder, link) -> {
            boolean reactivates = type == ChallengeType.MAGIC_LINK && holder.status() == UserStatus.DEACTIVATED;
            return pages.form(reactivates ? "reactivate" : page, holder, page, link);
        });
    }

    /** Opens no session: this is often not the device that the person signed up on, and the page has no use for one. */
    Response verifyEmail(String token) {
        return withLink(ChallengeType.EMAIL_VERIFICATION, token, (holder, link) -> {
            verification.verifyOnly(link, null);
            return pages.done("verified", holder).build();
        });
    }

    Response resetPassword(String token, String password) {
        return withLink(ChallengeType.PASSWORD_RESET, token, (holder, link) -> {
            try {
                reset.reset(link, password);
                return pages.done("reset", holder).build();
            } catch (ApiException refusal) {
                List<FieldProblem> missed = refusal.body().error().details();
                return missed.isEmpty() ? pages.failure(refusal, holder) : pages.refusedPassword(holder, link, missed);
            }
        });
    }

    /** The session goes into cookies, where an app in cookie mode finds it. No token is ever in a page. */
    Response signIn(String token) {
        return withLink(ChallengeType.MAGIC_LINK, token, (holder, link) -> {
            Outcome<SigninResult> outcome = holder.status() == UserStatus.DEACTIVATED
                    ? reactivation.byLink(link, new DeviceFields())
                    : magicLinks.signIn(link, new DeviceFields());
            SigninResult result = outcome.orThrow();
            if (result instanceof SigninResult.NeedsSecondFactor challenge) {
                return pages.form("second-factor", holder, "../v1/auth/mfa/verify", challenge.mfaToken());
            }
            Response.ResponseBuilder page = pages.done("signed-in", holder);
            cookies.holding((SigninResult.Complete) result)
                    .forEach(cookie -> page.header(HttpHeaders.SET_COOKIE, cookie));
            return page.build();
        });
    }

    private Response withLink(ChallengeType type, @Nullable String token, BiFunction<Account, String, Response> step) {
        String link = Typing.withoutMarks(Objects.requireNonNullElse(token, "")).strip();
        Account holder =
                challenges.holderOf(type, link).orElseThrow(() -> new ApiException(ErrorCode.VERIFICATION_FAILED));
        try {
            return step.apply(holder, link);
        } catch (ApiException refusal) {
            return pages.failure(refusal, holder);
        }
    }
}
