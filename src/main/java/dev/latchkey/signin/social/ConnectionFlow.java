package dev.latchkey.signin.social;

import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The browser flow of social sign-in, for an organisation's connection. It ends at the same exchange. */
@ApplicationScoped
public class ConnectionFlow {
    private final Trips trips;
    private final ExchangeCodeRepository codes;

    ConnectionFlow(Trips trips, ExchangeCodeRepository codes) {
        this.trips = trips;
        this.codes = codes;
    }

    public BrowserFlow.Hop start(
            UUID connectionId, String callbackUrl, AppReturn app, Function<Visit, Url> authorization) {
        Flow flow = app.through(ProviderName.OIDC);
        try {
            return trips.start(
                    new Trips.Destination(ProviderName.OIDC, callbackUrl, connectionId), flow, authorization);
        } catch (ApiException refusal) {
            return new BrowserFlow.Hop(flow.backToApp(refusal), null);
        }
    }

    /** {@code identify} is given the provider's code, and returns the user whom it stands for. */
    public BrowserFlow.Hop finish(
            UUID connectionId, String callbackUrl, Callback callback, BiFunction<String, Visit, UUID> identify) {
        return trips.finish(
                new Trips.Destination(ProviderName.OIDC, callbackUrl, connectionId),
                callback,
                (flow, code, visit) -> flow.backToApp(
                        "code", codes.issue(identify.apply(code, visit), SigninMethod.SSO, flow.codeChallenge())));
    }

    public static ApiException over() {
        return Trips.over();
    }
}
