package dev.latchkey.web.hosted.signin;

import dev.latchkey.organization.sso.SsoConnection;
import dev.latchkey.organization.sso.SsoSignin;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.social.AppReturn;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** Leads someone who types a work address to their organisation's provider. They come back as from any provider. */
@ApplicationScoped
class WorkAddresses {
    private final SsoSignin sso;
    private final Visit visit;
    private final SiteConfig site;
    private final ProviderTrips trips;

    WorkAddresses(SsoSignin sso, Visit visit, SiteConfig site, ProviderTrips trips) {
        this.sso = sso;
        this.visit = visit;
        this.site = site;
        this.trips = trips;
    }

    boolean areKnown() {
        return sso.isInUse();
    }

    Optional<SsoConnection> connectionOf(String typed) {
        return TextFormat.EMAIL.clean(typed).flatMap(sso::connectionAt);
    }

    Response sendTo(SsoConnection connection, String typed) {
        Journey journey = visit.journey().withoutHint();
        return trips.start(verifier -> sso.start(
                connection,
                AppReturn.withVerifier(site.publicUrl() + journey.at(SocialPage.PATH), verifier),
                TextFormat.EMAIL.require(typed),
                journey.asksFreshSignin()));
    }
}
