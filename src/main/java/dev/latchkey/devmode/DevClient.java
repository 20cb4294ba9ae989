package dev.latchkey.devmode;

import dev.latchkey.oauth.client.ClientDeclaration;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** A client to try the provider with. It is declared like those of a file, so a start outside dev mode deletes it. */
@ApplicationScoped
class DevClient implements ClientDeclaration {
    private static final Logger LOG = Logger.getLogger(DevClient.class);
    private static final String ID = "dev-client";
    private static final String SECRET = "only-for-dev-mode-client-secret";

    /** Where common libraries listen. On loopback any port will do. */
    private static final List<String> CALLBACKS = Stream.of(
                    "",
                    "/",
                    "/callback",
                    "/api/auth/callback/latchkey",
                    "/auth/callback/latchkey",
                    "/login/oauth2/code/latchkey",
                    "/login/generic_oauth",
                    "/oauth2/callback")
            .flatMap(path -> Stream.of("http://localhost" + path, "http://127.0.0.1" + path))
            .toList();

    private final Json json;

    DevClient(Json json) {
        this.json = json;
    }

    @Override
    public String json() {
        return json.write(Map.of(
                "client_id", ID,
                "client_secret", SECRET,
                "name", "Dev client",
                "grant_types", GrantType.ids(),
                "redirect_uris", CALLBACKS,
                "post_logout_redirect_uris", CALLBACKS));
    }

    void introduce(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent start, SiteConfig site) {
        LOG.infof("""
                An app can sign in with OpenID Connect.
                  Issuer         %1$s
                  Client         %2$s / %3$s
                  Redirects      http://localhost:<any port>/callback, and those that the console lists under Clients
                  Try it         %1$s/oauth/authorize?response_type=code&client_id=%2$s&scope=openid+email&redirect_uri=http://localhost:3000/callback
                  Then           curl -u %2$s:%3$s %1$s/oauth/token -d grant_type=authorization_code -d redirect_uri=http://localhost:3000/callback -d code=CODE
                """, site.publicUrl(), ID, SECRET);
    }
}
