package dev.latchkey.web.hosted;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Routes that a person reads. A form from another origin is refused, any other counts against the limit on the whole
 * API, and a refusal is a page and not JSON.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface PageRoutes {

    /** Whether {@code PAGES_ENABLED=false} takes them away. */
    boolean optional() default false;
}
