package dev.latchkey.web.oauth;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.oauth.authorize.AuthorizationRequest;
import dev.latchkey.oauth.authorize.ReturnAddress;
import dev.latchkey.oauth.authorize.Step;
import dev.latchkey.oauth.client.ClientSource;
import dev.latchkey.oauth.client.RedirectUris;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.Scopes;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Says who asks for what, and where the answer goes. */
@ApplicationScoped
class ConsentPage {
    private final Screens screens;

    ConsentPage(Screens screens) {
        this.screens = screens;
    }

    Response show(Step.Consent ask) {
        AuthorizationRequest request = ask.request();
        Screen page = screens.of(StepPages.BUNDLE, "consent")
                .with("client", ask.client().name())
                .reader(ask.who().account())
                .locales(request.demands().uiLocales())
                .template("oauth/consent")
                .data("account", ask.who().account().email())
                .data("requestId", ask.requestId().toString())
                .data("sessionId", ask.who().session().id().toString())
                .leadsAway();
        if (ask.client().source().isSelfMade()) {
            page.warning("consent.unverified");
        }
        ReturnAddress to = request.returnAddress();
        if (to == null) {
            page.with("code", Objects.requireNonNull(request.device()).userCode())
                    .warning("consent.device");
        } else {
            page.with("host", RedirectUris.destinationOf(to.redirectUri())).data("saysHost", true);
            if (ask.client().isPublic() && RedirectUris.isLoopback(to.redirectUri())) {
                page.warning("consent.loopback");
            }
        }
        if (ask.client().source() == ClientSource.DOCUMENT) {
            page.with("publisher", RedirectUris.destinationOf(ask.client().clientId()))
                    .data("saysPublisher", true);
        }
        OrganizationClaims active = ask.who().session().organization();
        page.data("active", active == null ? "" : active.id().toString())
                .data(
                        "organizations",
                        ask.organizations().stream()
                                .map(each -> new Field.Choice(
                                        each.organizationId().toString(), each.name() + " (" + each.slug() + ")"))
                                .toList());
        return page.data("asked", linesFor(request.access(), page.words())).show();
    }

    /** Every token names its user, whatever its scopes. An application's own scope is shown as it is. */
    private static List<String> linesFor(Access access, Words words) {
        Stream<String> scopes = Stream.concat(Stream.of(Scopes.OPENID), access.scopes().stream())
                .distinct()
                .map(scope -> Scopes.isBuiltIn(scope)
                        ? words.text("scope." + scope)
                        : words.text("consent.scope") + " " + scope);
        return Stream.concat(
                        scopes,
                        access.resources().stream().map(resource -> words.text("consent.resource") + " " + resource))
                .toList();
    }
}
