package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionOpened;
import dev.latchkey.access.session.SessionRenewal;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.oauth.grant.Grants;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.Optional;
import java.util.UUID;

/**
 * When a client demands a recent sign-in, the new session replaces the browser's old one, and costs no other device its
 * own. The old one's clients stay signed in if the user is the same, and are signed out if not.
 */
@ApplicationScoped
class RenewedSignins implements SessionRenewal {
    private final Browser browser;
    private final RequestRepository requests;
    private final Grants grants;
    private final Sessions sessions;

    RenewedSignins(Browser browser, RequestRepository requests, Grants grants, Sessions sessions) {
        this.browser = browser;
        this.requests = requests;
        this.grants = grants;
        this.sessions = sessions;
    }

    @Override
    public Optional<UUID> renewedBy(UUID userId) {
        return outgoing().filter(old -> old.userId().equals(userId)).map(Session::id);
    }

    @Override
    public void handOver(UUID oldSessionId, UUID newSessionId) {
        grants.handOver(oldSessionId, newSessionId);
    }

    /** In headless mode the sign-in happened elsewhere, and the browser learns of it only now. */
    void replace(Session old, Session next, Demands demands) {
        boolean isSameUser = old.userId().equals(next.userId());
        if (isSameUser) {
            handOver(old.id(), next.id());
        }
        if (!isSameUser || demands.maxAge() != null) {
            end(old);
        }
    }

    /** After the commit, so that no transaction holds two users' locks. */
    void onSessionOpened(@Observes(during = TransactionPhase.AFTER_SUCCESS) SessionOpened opened) {
        if (browser.mark().isPresent()) {
            QuarkusTransaction.requiringNew()
                    .run(() -> outgoing()
                            .filter(old -> !old.userId().equals(opened.account().id()))
                            .ifPresent(this::end));
        }
    }

    private Optional<Session> outgoing() {
        return browser.mark()
                .filter(requests::awaitsRecentSignin)
                .flatMap(mark -> browser.session())
                .map(LiveSession::session);
    }

    private void end(Session old) {
        sessions.end(old.userId(), old.id(), EndReason.REPLACED, SecurityEvent.SIGNOUT);
    }
}
