package dev.latchkey.web.hosted;

import dev.latchkey.access.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;

/** Counts a form as a request to the API route that it stands for, so that using both gains no attempts. */
@ApplicationScoped
public class ApiThrottle {
    private final Throttle throttle;

    ApiThrottle(Throttle throttle) {
        this.throttle = throttle;
    }

    public void as(Class<?> resource, String method) {
        throttle.route(resource.getSimpleName() + "." + method);
    }
}
