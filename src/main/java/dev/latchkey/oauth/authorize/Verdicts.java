package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.RedirectUris;
import dev.latchkey.oauth.device.DeviceCodeRepository;
import dev.latchkey.oauth.grant.AuthorizationCode;
import dev.latchkey.oauth.grant.AuthorizationCodeRepository;
import dev.latchkey.oauth.grant.ConnectedApps;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Ends a request: with a grant and its code, or with a refusal. */
@ApplicationScoped
class Verdicts {
    private final Sessions sessions;
    private final ConnectedApps apps;
    private final Grants grants;
    private final AuthorizationCodeRepository codes;
    private final DeviceCodeRepository devices;
    private final Randomness randomness;
    private final SiteConfig site;
    private final OrganizationChoice organizations;

    Verdicts(
            Sessions sessions,
            ConnectedApps apps,
            Grants grants,
            AuthorizationCodeRepository codes,
            DeviceCodeRepository devices,
            Randomness randomness,
            SiteConfig site,
            OrganizationChoice organizations) {
        this.sessions = sessions;
        this.apps = apps;
        this.grants = grants;
        this.codes = codes;
        this.devices = devices;
        this.randomness = randomness;
        this.site = site;
        this.organizations = organizations;
    }

    /** The client may have been changed while the request waited. */
    @Transactional
    Step allow(OAuthClient client, AuthorizationRequest request, Session session, @Nullable String pickedOrganization) {
        ReturnAddress to = request.returnAddress();
        if (to != null && !RedirectUris.include(client.settings().redirectUris(), to.redirectUri())) {
            throw WaitingRequests.over();
        }
        sessions.lockIfLive(session);
        Access access = request.access().within(client.allowed());
        apps.allow(session.userId(), client, access);
        UUID grantId = grants.open(
                client,
                session,
                access,
                organizations.settle(request, session, pickedOrganization).orElse(null));
        if (to == null) {
            claim(request, session);
            devices.approve(Objects.requireNonNull(request.device()).id(), grantId);
            return new Step.DeviceDecided(client, true);
        }
        String code = randomness.token();
        codes.save(
                code,
                new AuthorizationCode(
                        grantId, session.userId(), to.redirectUri(), request.codeChallenge(), request.nonce()));
        return to.with(site.publicUrl(), Map.of("code", code), true);
    }

    /** A person said no. They have seen where the request came from, so any client's address may be followed. */
    Step deny(OAuthClient client, AuthorizationRequest request, @Nullable UUID userId) {
        ReturnAddress to = request.returnAddress();
        if (to == null) {
            devices.deny(Objects.requireNonNull(request.device()).id(), userId);
            return new Step.DeviceDecided(client, false);
        }
        return to.with(site.publicUrl(), fieldsOf(new OAuthException(OAuthError.ACCESS_DENIED)), true);
    }

    /** Anyone may register an address, so redirecting to a self-made client unasked would make us an open redirector. */
    Step refuse(OAuthClient client, ReturnAddress to, OAuthException refusal) {
        return to.with(site.publicUrl(), fieldsOf(refusal), !client.source().isSelfMade());
    }

    /** Only the first user to get this far with a device's code may decide on it. */
    void claim(AuthorizationRequest request, Session session) {
        AuthorizationRequest.WaitingDevice device = request.device();
        if (device != null && !devices.claim(device.id(), session.userId())) {
            throw WaitingRequests.over();
        }
    }

    private static Map<String, String> fieldsOf(OAuthException refusal) {
        return Map.of("error", refusal.error().code(), "error_description", refusal.description());
    }
}
