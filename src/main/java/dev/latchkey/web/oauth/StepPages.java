package dev.latchkey.web.oauth;

import dev.latchkey.oauth.authorize.Demands;
import dev.latchkey.oauth.authorize.Step;
import dev.latchkey.oauth.client.RedirectUris;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Supplier;

/** Shows each step of an authorization, or sends the browser on. */
@ApplicationScoped
class StepPages {
    static final String BUNDLE = "oauth";

    private final Screens screens;
    private final ConsentPage consent;
    private final OAuthConfig config;

    StepPages(Screens screens, ConsentPage consent, OAuthConfig config) {
        this.screens = screens;
        this.consent = consent;
        this.config = config;
    }

    Response show(Supplier<Step> work) {
        try {
            return show(work.get());
        } catch (OAuthException refusal) {
            return error(refusal).show();
        } catch (ApiException refusal) {
            if (refusal.code() != ErrorCode.VERIFICATION_FAILED && refusal.code() != ErrorCode.UNAUTHORIZED) {
                throw refusal;
            }
            return screens.of(BUNDLE, "over").failed().status(400).show();
        }
    }

    /** The cause is for the app's developer, and so is in English. */
    Screen error(OAuthException refusal) {
        return error(refusal.error().code(), refusal.description());
    }

    private Screen error(String code, String description) {
        return screens.of(BUNDLE, "error")
                .failed()
                .status(400)
                .template("oauth/error")
                .data("cause", code + ": " + description);
    }

    private Response show(Step step) {
        if (step instanceof Step.SignIn signIn) {
            return toSignin(signIn);
        }
        if (step instanceof Step.Consent ask) {
            return config.loginUrl().map(url -> toOwnPage(url, ask.requestId())).orElseGet(() -> consent.show(ask));
        }
        if (step instanceof Step.DeviceDecided device) {
            Screen page = screens.of(BUNDLE, device.isAllowed() ? "connected" : "declined")
                    .with("client", device.client().name());
            return (device.isAllowed() ? page.done() : page.failed()).show();
        }
        return answer((Step.Answer) step);
    }

    private Response toSignin(Step.SignIn step) {
        if (config.loginUrl().isPresent()) {
            return toOwnPage(config.loginUrl().get(), step.requestId());
        }
        if (!screens.areHosted()) {
            return error(new OAuthException(
                            OAuthError.LOGIN_REQUIRED,
                            "There is no page to sign in on: set OAUTH_LOGIN_URL or PAGES_ENABLED."))
                    .show();
        }
        Demands demands = step.demands();
        return screens.toSignin(
                "/oauth/continue?request_id=" + step.requestId(),
                demands.loginHint(),
                demands.uiLocales(),
                step.mustBeNew());
    }

    private Response toOwnPage(String loginUrl, UUID requestId) {
        return screens.redirectTo(
                new Url(loginUrl).with("request_id", requestId.toString()).text());
    }

    private Response answer(Step.Answer answer) {
        boolean isFormPost = answer.to().isFormPost();
        if (answer.mayRedirect() && !isFormPost) {
            return screens.redirectTo(answer.url());
        }
        Screen page = answer.mayRedirect()
                ? screens.of(BUNDLE, "onward").template("oauth/form-post").script("form-post.js")
                : error(
                        String.valueOf(answer.fields().get("error")),
                        String.valueOf(answer.fields().get("error_description")));
        return page.with("host", RedirectUris.destinationOf(answer.to().redirectUri()))
                .data(isFormPost ? "action" : "back", isFormPost ? answer.to().redirectUri() : answer.url())
                .data("fields", answer.fields())
                .leadsAway()
                .show();
    }
}
