package dev.latchkey.signin.social;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.social.provider.IdentityProvider;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Providers;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends a browser to a provider and, when it returns, on to the app. No token ever travels in an address. */
@ApplicationScoped
public class BrowserFlow {
    private final SocialConfig config;
    private final Providers providers;
    private final Trips trips;
    private final SocialSignin signin;
    private final Connections connections;
    private final ObjectMapper mapper;
    private final SiteConfig site;

    BrowserFlow(
            SocialConfig config,
            Providers providers,
            Trips trips,
            SocialSignin signin,
            Connections connections,
            ObjectMapper mapper,
            SiteConfig site) {
        this.config = config;
        this.providers = providers;
        this.trips = trips;
        this.signin = signin;
        this.connections = connections;
        this.mapper = mapper;
        this.site = site;
    }

    /** Once the app's address is known to be good, a failure is told there: a person would not read our JSON. */
    Hop startSignin(
            ProviderName name,
            @Nullable String redirectUri,
            @Nullable String appState,
            @Nullable String codeChallenge,
            @Nullable String method) {
        IdentityProvider provider = providers.get(name);
        Flow flow = AppReturn.asked(config, redirectUri, appState, codeChallenge, method)
                .through(name);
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
                AppReturn.withVerifier(site.publicUrl() + path, codeVerifier).through(name));
    }

    public Hop startLinkFromPage(ProviderName name, String path, UUID sessionId) {
        return start(providers.get(name), new Flow(name, site.publicUrl() + path, null, null, sessionId));
    }

    Hop finish(ProviderName name, Callback callback) {
        IdentityProvider provider = providers.get(name);
        return trips.finish(
                destination(name), callback, (flow, code, visit) -> conclude(provider, flow, code, visit, callback));
    }

    private Hop start(IdentityProvider provider, Flow flow) {
        return trips.start(destination(flow.provider()), flow, provider::authorizationUrl);
    }

    private Trips.Destination destination(ProviderName name) {
        return new Trips.Destination(name, name.callbackUrl(site), null);
    }

    private Url conclude(IdentityProvider provider, Flow flow, String code, Visit visit, Callback callback) {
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
    public record Hop(Url url, @Nullable String cookie) {

        public Response redirect(Response.Status status) {
            Response.ResponseBuilder reply = Response.status(status).header(HttpHeaders.LOCATION, url.text());
            return (cookie == null ? reply : reply.header(HttpHeaders.SET_COOKIE, cookie)).build();
        }
    }
}
