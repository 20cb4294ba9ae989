package dev.latchkey.signin.social;

import dev.latchkey.platform.check.Finding;
import dev.latchkey.platform.check.SetupCheck;
import dev.latchkey.platform.check.Trial;
import dev.latchkey.signin.social.provider.Providers;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Only a warning: an app that sends a provider's token needs no address to come back to. */
@ApplicationScoped
class RedirectsCheck implements SetupCheck {
    private static final String ADVICE = "A provider is set up, but it cannot send a browser back to your app. "
            + "List the app's addresses in REDIRECT_URLS.";

    private final Providers providers;
    private final SocialConfig config;

    RedirectsCheck(Providers providers, SocialConfig config) {
        this.providers = providers;
        this.config = config;
    }

    @Override
    public List<Trial> trials() {
        return providers.names().isEmpty() || !config.redirectUrls().isEmpty()
                ? List.of()
                : List.of(new Trial("Redirects", List.of("REDIRECT_URLS"), () -> Finding.warning(ADVICE)));
    }
}
