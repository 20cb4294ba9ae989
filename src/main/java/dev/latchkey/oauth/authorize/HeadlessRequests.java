package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.Session;
import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Headless mode: the team's own page reads a request and decides it. What a client demands is enforced here, not there. */
@ApplicationScoped
class HeadlessRequests {
    private final RequestRepository requests;
    private final ClientDirectory clients;
    private final Verdicts verdicts;
    private final Randomness randomness;
    private final SiteConfig site;
    private final OAuthConfig config;
    private final OrganizationChoice organizations;

    HeadlessRequests(
            RequestRepository requests,
            ClientDirectory clients,
            Verdicts verdicts,
            Randomness randomness,
            SiteConfig site,
            OAuthConfig config,
            OrganizationChoice organizations) {
        this.requests = requests;
        this.clients = clients;
        this.verdicts = verdicts;
        this.randomness = randomness;
        this.site = site;
        this.config = config;
        this.organizations = organizations;
    }

    RequestView describe(UUID id) {
        StoredRequest stored = undecided(id);
        return RequestView.of(stored, clients.find(stored.client()).orElseThrow(HeadlessRequests::unknown));
    }

    RequestsResource.Onward approve(UUID id, Session session) {
        StoredRequest stored = undecided(id);
        Demands demands = stored.request().demands();
        if (!demands.isRecentEnough(session, stored.askedAt())) {
            throw new ApiException(ErrorCode.REAUTH_REQUIRED, "The client asks for a more recent sign-in.");
        }
        if (!demands.isOfHintedUser(session)) {
            throw new ApiException(ErrorCode.REAUTH_REQUIRED, "The client asks for another user.");
        }
        if (organizations.isOpen(stored.request(), session)) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "The user has several organisations. Choose one with PUT /v1/users/me/organization.");
        }
        verdicts.claim(stored.request(), session);
        return decide(id, session.id());
    }

    RequestsResource.Onward deny(UUID id) {
        return decide(undecided(id).id(), null);
    }

    /** Without the ticket, a stranger could begin a request, have someone else approve it, and finish it as them. */
    private RequestsResource.Onward decide(UUID id, @Nullable UUID approvingSession) {
        String ticket = randomness.token();
        if (!requests.decide(id, ticket, approvingSession)) {
            throw unknown();
        }
        return new RequestsResource.Onward(site.publicUrl() + "/oauth/continue?request_id=" + id + "&ticket=" + ticket);
    }

    private StoredRequest undecided(UUID id) {
        return config.loginUrl().flatMap(headless -> requests.findUndecided(id)).orElseThrow(HeadlessRequests::unknown);
    }

    private static ApiException unknown() {
        return ApiException.notFound("open request");
    }
}
