package dev.latchkey.signin.social;

import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A browser's trip to a provider and back, tied to that browser and to where it was sent. */
@ApplicationScoped
class Trips {
    private final FlowRepository flows;
    private final FlowSecrets secrets;
    private final Randomness randomness;

    Trips(FlowRepository flows, FlowSecrets secrets, Randomness randomness) {
        this.flows = flows;
        this.secrets = secrets;
        this.randomness = randomness;
    }

    BrowserFlow.Hop start(Destination to, Flow flow, Function<Visit, Url> authorization) {
        String state = randomness.token();
        MasterKey key = secrets.keyForNewFlow();
        Url url = authorization.apply(secrets.visit(key, to.callbackUrl(), state));
        flows.save(state, flow, to.connectionId());
        return new BrowserFlow.Hop(url, secrets.setCookie(key, to.provider(), state));
    }

    /** Once the flow is known, a failure is told at the app's address: a person would not read our JSON. */
    BrowserFlow.Hop finish(Destination from, Callback callback, Conclusion conclusion) {
        String state = Objects.requireNonNullElse(callback.state(), "");
        Optional<MasterKey> key = secrets.keyOfFlow(state, callback.cookies());
        Flow flow = key.flatMap(sameBrowser -> flows.spend(state, from.provider(), from.connectionId()))
                .orElseThrow(Trips::over);
        String code = callback.code();
        Url next;
        try {
            next = callback.error() != null || code == null
                    ? flow.backToApp("error", callback.isCancelled() ? "access_denied" : "provider_error")
                    : conclusion.of(flow, code, secrets.visit(key.orElseThrow(), from.callbackUrl(), state));
        } catch (ApiException refusal) {
            next = flow.backToApp(refusal);
        }
        return new BrowserFlow.Hop(next, secrets.clearCookie(from.provider(), state));
    }

    static ApiException over() {
        return new ApiException(
                ErrorCode.VERIFICATION_FAILED,
                "This sign-in is used up, has expired or was started in another browser. Start again.");
    }

    /** One of the operator's providers or, with a connection, an organisation's. */
    record Destination(
            ProviderName provider,
            String callbackUrl,
            @Nullable UUID connectionId) {}

    interface Conclusion {
        Url of(Flow flow, String code, Visit visit);
    }
}
