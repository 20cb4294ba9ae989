package dev.latchkey.platform.http;

import dev.latchkey.platform.input.Addresses;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.net.CidrAddress;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the client behind a request, believing {@code X-Forwarded-For} only as far as trusted proxies wrote it. */
@ApplicationScoped
public class Clients {
    private static final int MAX_USER_AGENT = 512;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern ZONE = Pattern.compile("%.*");
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::[0-9]+)?|([0-9.]+):[0-9]+");

    private final List<CidrAddress> trustedProxies;
    private final CurrentVertxRequest currentRequest;

    Clients(ServerConfig server, CurrentVertxRequest currentRequest) {
        this.trustedProxies = server.trustedProxies();
        this.currentRequest = currentRequest;
    }

    public Client current() {
        RoutingContext request = Arc.container().requestContext().isActive() ? currentRequest.getCurrent() : null;
        if (request == null) {
            return new Client(null, null);
        }
        String agent = request.request().getHeader("User-Agent");
        return new Client(
                addressOf(request),
                agent == null
                        ? null
                        : CONTROL.matcher(agent.substring(0, Math.min(agent.length(), MAX_USER_AGENT)))
                                .replaceAll(" "));
    }

    public InetAddress addressOf(RoutingContext request) {
        String peer =
                ZONE.matcher(request.request().remoteAddress().hostAddress()).replaceFirst("");
        return behindProxies(
                Addresses.address(peer).orElseThrow(),
                String.join(",", request.request().headers().getAll("X-Forwarded-For")),
                trustedProxies);
    }

    /** Each proxy appends its peer, so the list is read from the right; the first stranger is the client. */
    static InetAddress behindProxies(InetAddress peer, String forwardedFor, List<CidrAddress> trusted) {
        String[] hops = forwardedFor.split(",", -1);
        InetAddress client = peer;
        for (int i = hops.length - 1; i >= 0 && isTrusted(client, trusted); i--) {
            Optional<InetAddress> hop = Addresses.address(withoutPort(hops[i].strip()));
            if (hop.isEmpty()) {
                break;
            }
            client = hop.get();
        }
        return client;
    }

    private static String withoutPort(String hop) {
        Matcher parts = WITH_PORT.matcher(hop);
        return parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : hop;
    }

    private static boolean isTrusted(InetAddress address, List<CidrAddress> trusted) {
        return trusted.stream().anyMatch(network -> network.matches(address));
    }
}
