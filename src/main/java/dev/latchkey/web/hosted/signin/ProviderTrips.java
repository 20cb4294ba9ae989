package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.throttle.GlobalThrottle;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.signin.social.BrowserFlow;
import dev.latchkey.web.hosted.PageCookie;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sends the browser to a provider. Tabs share the verifier, which keeps a code from another browser from signing this one in. */
@ApplicationScoped
class ProviderTrips {
    private final Screens screens;
    private final Visit visit;
    private final GlobalThrottle starts;
    private final Randomness randomness;

    ProviderTrips(Screens screens, Visit visit, GlobalThrottle starts, Randomness randomness) {
        this.screens = screens;
        this.visit = visit;
        this.starts = starts;
        this.randomness = randomness;
    }

    /** Each start stores a row, so it is counted although it is no form. */
    Response start(Function<String, BrowserFlow.Hop> withVerifier) {
        starts.countCurrent();
        String verifier = verifier();
        BrowserFlow.Hop hop = withVerifier.apply(verifier);
        visit.set(PageCookie.VERIFIER, verifier);
        visit.setCookies(Stream.ofNullable(hop.cookie()).toList());
        return screens.redirectTo(hop.url().text());
    }

    /** Never none: a code that was issued without a challenge would then pass. */
    String verifier() {
        return visit.cookie(PageCookie.VERIFIER).orElseGet(randomness::token);
    }
}
