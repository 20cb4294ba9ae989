package dev.latchkey.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.access.Public;
import io.quarkus.runtime.annotations.RegisterResources;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** The files are not under {@code META-INF/resources}, where no setting could turn them off. */
@Path("/console")
@RegisterResources(globs = "console/**")
public class ConsoleResource {
    /** With no dot but the extension's, a name cannot lead out of the folder. */
    private static final Pattern ASSET = Pattern.compile("[a-z][a-z/-]*[a-z]\\.(js|css|svg)");

    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    /** Trusted Types, with no policy allowed, make the browser refuse any string as markup. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'; "
                    + "require-trusted-types-for 'script'; trusted-types 'none'";

    private final ConsoleConfig config;

    ConsoleResource(ConsoleConfig config) {
        this.config = config;
    }

    /** The page's addresses are relative, so that they hold under a proxy's prefix, and so depend on a trailing slash. */
    @GET
    @Public
    @Operation(hidden = true)
    public Response page(HttpServerRequest request) throws IOException {
        String html = read("index.html");
        return serve(request.path().endsWith("/") ? html.replace("=\"console/", "=\"") : html, "text/html");
    }

    @GET
    @Path("/{name:.+}")
    @Public
    @Operation(hidden = true)
    public Response asset(@RestPath String name) throws IOException {
        Matcher asset = ASSET.matcher(name);
        if (!asset.matches()) {
            throw new NotFoundException();
        }
        return serve(read(name), Objects.requireNonNull(TYPES.get(asset.group(1))));
    }

    private String read(String name) throws IOException {
        try (InputStream file = ConsoleResource.class.getResourceAsStream("/console/" + name)) {
            if (file == null || !config.enabled()) {
                throw new NotFoundException();
            }
            return new String(file.readAllBytes(), UTF_8);
        }
    }

    private static Response serve(String text, String type) {
        return Response.ok(text.getBytes(UTF_8), type + ";charset=UTF-8")
                .header("Content-Security-Policy", POLICY)
                .build();
    }
}
