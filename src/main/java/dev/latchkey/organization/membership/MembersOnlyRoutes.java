package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.platform.text.TextFormat;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.util.UUID;

@Provider
class MembersOnlyRoutes implements DynamicFeature {
    private final OrganizationAccess access;
    private final CurrentActor current;

    MembersOnlyRoutes(OrganizationAccess access, CurrentActor current) {
        this.access = access;
        this.current = current;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext route) {
        if (resource.getResourceMethod().isAnnotationPresent(MembersOnly.class)) {
            ContainerRequestFilter filter = request -> {
                String id = request.getUriInfo().getPathParameters().getFirst("id");
                if (TextFormat.UUID_FORM.matcher(id).matches()) {
                    access.of(Agent.of(current.caller()), UUID.fromString(id));
                }
            };
            route.register(filter, Priorities.AUTHORIZATION);
        }
    }
}
