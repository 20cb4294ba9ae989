package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.SessionRenewal;
import dev.latchkey.oauth.grant.Grants;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** When a client demands a recent sign-in, the new session replaces the browser's old one, and costs no other device its own. */
@ApplicationScoped
class RenewedSignins implements SessionRenewal {
    private final Browser browser;
    private final RequestRepository requests;
    private final Grants grants;

    RenewedSignins(Browser browser, RequestRepository requests, Grants grants) {
        this.browser = browser;
        this.requests = requests;
        this.grants = grants;
    }

    @Override
    public Optional<UUID> renewedBy(UUID userId) {
        return browser.mark()
                .filter(requests::awaitsRecentSignin)
                .flatMap(mark -> browser.session())
                .filter(live -> live.account().id().equals(userId))
                .map(live -> live.session().id());
    }

    @Override
    public void handOver(UUID oldSessionId, UUID newSessionId) {
        grants.handOver(oldSessionId, newSessionId);
    }
}
