package dev.latchkey.web.hosted;

import dev.latchkey.access.throttle.GlobalThrottle;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.ErrorResponse;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;

/** Gives effect to {@link PageRoutes}. */
@Provider
class PageRules implements DynamicFeature {

    /** Before any throttle, so that another site cannot use up a visitor's attempts. */
    private static final int FIRST = Priorities.AUTHENTICATION - 2;

    private final FormOrigin origin;
    private final Screens screens;
    private final Visit visit;
    private final GlobalThrottle throttle;

    PageRules(FormOrigin origin, Screens screens, Visit visit, GlobalThrottle throttle) {
        this.origin = origin;
        this.screens = screens;
        this.visit = visit;
        this.throttle = throttle;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext route) {
        PageRoutes onMethod = resource.getResourceMethod().getAnnotation(PageRoutes.class);
        PageRoutes rule = onMethod == null ? resource.getResourceClass().getAnnotation(PageRoutes.class) : onMethod;
        if (rule == null) {
            return;
        }
        ContainerRequestFilter before = request -> {
            if (isOff(rule)) {
                throw new ApiException(ErrorCode.NOT_FOUND);
            }
            if (!visit.isRead()) {
                origin.require();
                throttle.countCurrent();
            }
        };
        ContainerResponseFilter after = (request, response) -> {
            if (response.getEntity() instanceof ErrorResponse refusal && !isOff(rule)) {
                replace(response, pageFor(refusal.error().code()));
            }
        };
        route.register(before, FIRST);
        route.register(after);
    }

    private boolean isOff(PageRoutes rule) {
        return rule.optional() && !screens.areHosted();
    }

    private Response pageFor(ErrorCode code) {
        if (code == ErrorCode.REAUTH_REQUIRED && screens.areHosted()) {
            return screens.toSignin(visit.address(), null, null, true);
        }
        return code == ErrorCode.UNAUTHORIZED && screens.areHosted()
                ? screens.toSignin(visit.isRead() ? visit.address() : Journey.ACCOUNT, null, null, false)
                : screens.failure(code).show();
    }

    private static void replace(ContainerResponseContext response, Response page) {
        response.setStatus(page.getStatus());
        response.setEntity(page.getEntity());
        response.getHeaders().remove(HttpHeaders.WWW_AUTHENTICATE);
        response.getHeaders().putAll(page.getHeaders());
    }
}
