package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Session;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.grant.ConnectedApps;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.organization.membership.Membership;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks at a request and at the browser's session, and picks what must happen next. */
@ApplicationScoped
class NextStep {
    private final Browser browser;
    private final WaitingRequests waiting;
    private final ConnectedApps apps;
    private final Verdicts verdicts;
    private final OrganizationChoice organizations;

    NextStep(
            Browser browser,
            WaitingRequests waiting,
            ConnectedApps apps,
            Verdicts verdicts,
            OrganizationChoice organizations) {
        this.browser = browser;
        this.waiting = waiting;
        this.apps = apps;
        this.verdicts = verdicts;
        this.organizations = organizations;
    }

    /** A request that needs no page is never stored. */
    Step of(OAuthClient client, AuthorizationRequest request, @Nullable StoredRequest stored) {
        Demands demands = request.demands();
        Supplier<UUID> id = () -> stored == null ? waiting.keep(client, request) : stored.id();
        LiveSession live = browser.session().orElse(null);
        if (live == null || !isRecentEnough(live.session(), demands, stored)) {
            if (demands.isSilent()) {
                return refuse(client, request, OAuthError.LOGIN_REQUIRED);
            }
            if (live != null) {
                awaitSecondAfter(live.session().createdAt());
            }
            return new Step.SignIn(id.get(), demands, live != null || demands.wantsNewSignin());
        }
        if (!demands.isOfHintedUser(live.session())) {
            return refuse(client, request, OAuthError.LOGIN_REQUIRED);
        }
        if (demands.isSilent() && organizations.isOpen(request, live.session())) {
            return refuse(client, request, OAuthError.INTERACTION_REQUIRED);
        }
        List<Membership> options = demands.isSilent() ? List.of() : organizations.options(request, live.session());
        if (!options.isEmpty() || needsConsent(client, request, live.account().id())) {
            if (demands.isSilent()) {
                return refuse(client, request, OAuthError.CONSENT_REQUIRED);
            }
            verdicts.claim(request, live.session());
            return new Step.Consent(id.get(), client, request, live, options);
        }
        Optional.ofNullable(stored).ifPresent(waiting::spend);
        browser.noteUse(live.session());
        return verdicts.allow(client, request, live.session(), null);
    }

    private boolean needsConsent(OAuthClient client, AuthorizationRequest request, UUID userId) {
        return !request.skipsConsentOf(client)
                && (request.demands().wantsConsent() || !apps.isAllowed(userId, client, request.access()));
    }

    private static boolean isRecentEnough(Session session, Demands demands, @Nullable StoredRequest stored) {
        return stored == null
                ? !demands.wantsNewSignin() && demands.isRecentEnough(session, Instant.now())
                : demands.isRecentEnough(session, stored.askedAt());
    }

    private Step refuse(OAuthClient client, AuthorizationRequest request, OAuthError error) {
        return verdicts.refuse(client, Objects.requireNonNull(request.returnAddress()), new OAuthException(error));
    }

    /** {@code auth_time} is in whole seconds, and a client takes a sign-in for new only if that has grown. */
    private static void awaitSecondAfter(Instant signin) {
        Duration left = Duration.between(
                Instant.now(), signin.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1));
        try {
            TimeUnit.MILLISECONDS.sleep(Math.min(left.toMillis(), TimeUnit.SECONDS.toMillis(1)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
