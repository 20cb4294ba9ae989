package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Session;
import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a browser can do at the provider. What these methods throw is for the person's eyes, and never for a redirect. */
@ApplicationScoped
public class Authorizations {
    private final ClientDirectory clients;
    private final RequestChecks checks;
    private final NextStep next;
    private final WaitingRequests waiting;
    private final Verdicts verdicts;
    private final Browser browser;
    private final RenewedSignins renewals;

    Authorizations(
            ClientDirectory clients,
            RequestChecks checks,
            NextStep next,
            WaitingRequests waiting,
            Verdicts verdicts,
            Browser browser,
            RenewedSignins renewals) {
        this.clients = clients;
        this.checks = checks;
        this.next = next;
        this.waiting = waiting;
        this.verdicts = verdicts;
        this.browser = browser;
        this.renewals = renewals;
    }

    public Step begin(Parameters request) {
        OAuthClient client = clients.find(request.require("client_id"))
                .orElseThrow(() -> OAuthException.invalid("client_id", "names no client"));
        ReturnAddress returnAddress = ReturnAddress.of(client, request);
        try {
            return next.of(client, checks.check(client, returnAddress, request), null);
        } catch (OAuthException refusal) {
            return verdicts.refuse(client, returnAddress, refusal);
        }
    }

    /** After a sign-in or, with a ticket, after the team's own page has decided. */
    public Step resume(String requestId, @Nullable String ticket) {
        StoredRequest stored = waiting.get(requestId, ticket);
        return stored.isDecided() ? finishHeadless(stored) : next.of(clientOf(stored), stored.request(), stored);
    }

    /** If another tab has changed who is signed in since the consent page was shown, the person is asked again. */
    public Step decide(String requestId, String shownSession, boolean isAllowed, @Nullable String pickedOrganization) {
        StoredRequest stored = waiting.get(requestId, null);
        OAuthClient client = clientOf(stored);
        Demands demands = stored.request().demands();
        Session session = browser.session()
                .map(LiveSession::session)
                .filter(own -> own.id().toString().equals(shownSession))
                .filter(own -> demands.isRecentEnough(own, stored.askedAt()) && demands.isOfHintedUser(own))
                .orElse(null);
        if (isAllowed && session == null) {
            return next.of(client, stored.request(), stored);
        }
        waiting.spend(stored);
        return isAllowed && session != null
                ? verdicts.allow(client, stored.request(), session, pickedOrganization)
                : verdicts.deny(client, stored.request(), session == null ? null : session.userId());
    }

    private Step finishHeadless(StoredRequest stored) {
        OAuthClient client = clientOf(stored);
        Optional<Session> before = browser.session().map(LiveSession::session);
        waiting.spend(stored);
        UUID approving = stored.sessionId();
        if (approving == null) {
            return verdicts.deny(
                    client, stored.request(), before.map(Session::userId).orElse(null));
        }
        Session session =
                browser.live(approving).orElseThrow(WaitingRequests::over).session();
        Step answer = verdicts.allow(client, stored.request(), session, null);
        if (before.filter(old -> old.id().equals(approving)).isEmpty()) {
            before.ifPresent(
                    old -> renewals.replace(old, session, stored.request().demands()));
            browser.remember(session);
        }
        return answer;
    }

    private OAuthClient clientOf(StoredRequest stored) {
        return clients.find(stored.client()).orElseThrow(WaitingRequests::over);
    }
}
