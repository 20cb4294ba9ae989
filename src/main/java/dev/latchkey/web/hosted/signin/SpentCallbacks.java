package dev.latchkey.web.hosted.signin;

import dev.latchkey.platform.error.ErrorResponse;
import dev.latchkey.signin.social.OAuthResource;
import dev.latchkey.web.hosted.PageCookie;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;

/**
 * A provider's callback that is late, or that Back repeats, no longer knows whose flow it was, and answers in JSON. A
 * browser that began one on the pages is sent back to them.
 */
@Provider
class SpentCallbacks implements DynamicFeature {

    private final Visit visit;
    private final Screens screens;

    SpentCallbacks(Visit visit, Screens screens) {
        this.visit = visit;
        this.screens = screens;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext route) {
        if (resource.getResourceClass() != OAuthResource.class
                || !resource.getResourceMethod().getName().equals("callback")) {
            return;
        }
        ContainerResponseFilter backToThePages = (request, response) -> {
            if (response.getEntity() instanceof ErrorResponse refusal
                    && visit.cookie(PageCookie.VERIFIER).isPresent()) {
                response.setStatusInfo(Response.Status.FOUND);
                response.setEntity(null);
                String back = SocialPage.PATH + "?error=" + refusal.error().code();
                response.getHeaders().putAll(screens.redirect(back).getHeaders());
            }
        };
        route.register(backToThePages);
    }
}
