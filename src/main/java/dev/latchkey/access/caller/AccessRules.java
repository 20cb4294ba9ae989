package dev.latchkey.access.caller;

import dev.latchkey.access.cookie.SessionCookies;
import dev.latchkey.platform.access.PlatformAdmin;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.function.Predicate;

/** Puts each route behind the access rule that it declares. A route that declares none stops the start. */
@Provider
class AccessRules implements DynamicFeature {
    private static final String BEARER = "Bearer ";
    private final SessionCheck sessions;
    private final ApiKeyCheck keys;
    private final CurrentActor current;
    private final SessionCookies cookies;

    /** Asked for by each request: this class is made while the binary is built, when there are no settings. */
    private final Instance<AdminAccessConfig> config;

    AccessRules(
            SessionCheck sessions,
            ApiKeyCheck keys,
            CurrentActor current,
            SessionCookies cookies,
            Instance<AdminAccessConfig> config) {
        this.sessions = sessions;
        this.keys = keys;
        this.current = current;
        this.cookies = cookies;
        this.config = config;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext route) {
        Method method = resource.getResourceMethod();
        if (method.isAnnotationPresent(Public.class)) {
            return;
        }
        Rule rule = ruleOf(method);
        boolean isAdminRoute = !method.isAnnotationPresent(SignedIn.class);
        ContainerRequestFilter filter = request -> {
            String token = tokenOf(request);
            Actor actor = keys.isKey(token) ? keys.authenticate(token) : sessions.authenticate(token);
            if (!rule.admits().test(actor)) {
                throw new ApiException(ErrorCode.FORBIDDEN, "This route needs " + rule.need() + ".");
            }
            if (isAdminRoute
                    && actor instanceof Caller caller
                    && !caller.session().isMultiFactor()
                    && config.get().requiresSecondFactor()) {
                throw new ApiException(ErrorCode.MFA_REQUIRED);
            }
            current.set(actor, token);
        };
        route.register(filter, Priorities.AUTHENTICATION);
    }

    /** The token that the caller gave or, failing that, the one in their cookie. */
    private String tokenOf(ContainerRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return cookies.accessToken().orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED));
        }
        return header.substring(BEARER.length()).strip();
    }

    private static Rule ruleOf(Method method) {
        Requires requires = method.getAnnotation(Requires.class);
        if (requires != null) {
            String permission = requires.value();
            return new Rule("the permission " + permission, actor -> actor.holds(permission));
        }
        if (method.isAnnotationPresent(PlatformAdmin.class)) {
            return new Rule("a platform admin", Actor::isPlatformAdmin);
        }
        if (method.isAnnotationPresent(SignedIn.class)) {
            return new Rule("a signed-in user", Caller.class::isInstance);
        }
        throw new IllegalStateException(method + " declares no access rule");
    }

    private record Rule(String need, Predicate<Actor> admits) {}
}
