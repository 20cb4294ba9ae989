package dev.latchkey.web.hosted;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;

/** Refuses a form that a page of another origin made the browser send. */
@ApplicationScoped
public class FormOrigin {

    private final String ours;
    private final CurrentVertxRequest current;

    FormOrigin(SiteConfig site, CurrentVertxRequest current) {
        this.ours = SettingParsers.origin(site.publicUrl());
        this.current = current;
    }

    /**
     * A browser too old for {@code Sec-Fetch-Site} still sends {@code Origin}, and the layout's referrer policy keeps
     * ours from being {@code null}. What sends neither is no browser, and has nobody else's cookies.
     */
    public void require() {
        HttpServerRequest request = current.getCurrent().request();
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        boolean isOurs = site == null ? origin == null || origin.equalsIgnoreCase(ours) : site.equals("same-origin");
        if (!isOurs) {
            throw new ApiException(ErrorCode.FORBIDDEN, "The form was sent from another origin.");
        }
    }
}
