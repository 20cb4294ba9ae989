package dev.latchkey.signin.social;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.social.provider.IdentityProvider;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Providers;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends a browser to a provider and, when it returns, on to the app. No token ever travels in an address. */
@ApplicationScoped
public class BrowserFlow {
    private final SocialConfig config;
    private final Providers providers;
    private final FlowRepository flows;
    private final FlowSecrets secrets;
    private final SocialSignin signin;
    private final Connections connections;
    private final Randomness randomness;
    private final ObjectMapper mapper;
    private final SiteConfig site;

    BrowserFlow(
            SocialConfig config,
            Providers providers,
            FlowRepository flows,
            FlowSecrets secrets,
            SocialSignin signin,
            Connections connections,
            Randomness randomness,
            ObjectMapper mapper,
            SiteConfig site) {
        this.config = config;
        this.providers = providers;
        this.flows = flows;
        this.secrets = secrets;
        this.signin = signin;
        this.connections = connections;
        this.randomness = randomness;
        this.mapper = mapper;
        this.site = site;
    }

    /** Once the app's address is known to be good, a failure is told there: a person would not read our JSON. */
    Hop startSignin(
            ProviderName name,
            @Nullable String redirectUri,
            @Nullable String appState,
            @Nullable String codeChallenge) {
        IdentityProvider provider = providers.get(name);
        Flow flow = new Flow(name, config.allowedRedirect(redirectUri), appState, codeChallenge, null);
        try {
            return start(provider, flow);
        } catch (ApiException refusal) {
            return new Hop(flow.backToApp(refusal), null);
        }
    }

    Hop startLink(ProviderName name, @Nullable String redirectUri, UUID sessionId) {
        return start(providers.get(name), new Flow(name, config.allowedRedirect(redirectUri), null, null, sessionId));
    }

    /** For our own pages, whose paths need no entry in {@code REDIRECT_URLS}. */
    public Hop startSigninFromPage(ProviderName name, String path, String codeVerifier) {
        return start(
                providers.get(name),
                new Flow(name, site.publicUrl() + path, null, Visit.challengeOf(codeVerifier), null));
    }

    public Hop startLinkFromPage(ProviderName name, String path, UUID sessionId) {
        return start(providers.get(name), new Flow(name, site.publicUrl() + path, null, null, sessionId));
    }

    Hop finish(ProviderName name, Callback callback) {
        IdentityProvider provider = providers.get(name);
        String state = Objects.requireNonNullElse(callback.state(), "");
        Optional<MasterKey> key = secrets.keyOfFlow(state, callback.cookies());
        Flow flow = key.flatMap(sameBrowser -> flows.spend(state, name))
                .orElseThrow(() -> new ApiException(
                        ErrorCode.VERIFICATION_FAILED,
                        "This sign-in is used up, has expired or was started in another browser. Start again."));
        Url next;
        try {
            next = conclude(provider, flow, secrets.visit(key.orElseThrow(), name, state), callback);
        } catch (ApiException refusal) {
            next = flow.backToApp(refusal);
        }
        return new Hop(next, secrets.clearCookie(name, state));
    }

    private Hop start(IdentityProvider provider, Flow flow) {
        String state = randomness.token();
        MasterKey key = secrets.keyForNewFlow();
        Url authorization = provider.authorizationUrl(secrets.visit(key, flow.provider(), state));
        flows.save(state, flow);
        return new Hop(authorization, secrets.setCookie(key, flow.provider(), state));
    }

    private Url conclude(IdentityProvider provider, Flow flow, Visit visit, Callback callback) {
        String code = callback.code();
        if (callback.error() != null || code == null) {
            return flow.backToApp("error", callback.isCancelled() ? "access_denied" : "provider_error");
        }
        UUID sessionId = flow.sessionId();
        if (sessionId != null) {
            connections.linkFor(sessionId, provider.redeem(code, visit));
            return flow.backToApp("linked", flow.provider().id());
        }
        return flow.backToApp(
                "code",
                signin.issueCode(
                        () -> provider.redeem(code, visit).orNamed(callback.names(mapper)), flow.codeChallenge()));
    }

    /** Where the browser goes next, and the {@code Set-Cookie} that it gets first. */
    public record Hop(Url url, @Nullable String cookie) {}
}
