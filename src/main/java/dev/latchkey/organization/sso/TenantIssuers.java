package dev.latchkey.organization.sso;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.latchkey.platform.network.GuardedHttp;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.social.provider.GuardedLine;
import dev.latchkey.signin.social.provider.TenantIssuer;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** The client of each connection. What it discovered is kept for a while, and never past a change of the secret. */
@ApplicationScoped
class TenantIssuers {
    private final Cache<Key, TenantIssuer> known = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .executor(Runnable::run)
            .build();

    /** By organisation, so that one whose provider hangs holds few threads, whatever it changes meanwhile. */
    private final Cache<UUID, GuardedLine> lines =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    private final SsoConnectionRepository connections;
    private final GuardedHttp http;
    private final SsoConfig config;
    private final ObjectMapper mapper;
    private final SiteConfig site;

    TenantIssuers(
            SsoConnectionRepository connections,
            GuardedHttp http,
            SsoConfig config,
            ObjectMapper mapper,
            SiteConfig site) {
        this.connections = connections;
        this.http = http;
        this.config = config;
        this.mapper = mapper;
        this.site = site;
    }

    /** Each organisation has its own, so that no provider can pass another's code off as its own. */
    String callbackUrl(UUID organizationId) {
        return site.publicUrl() + "/v1/auth/sso/" + organizationId + "/callback";
    }

    TenantIssuer of(SsoConnection connection) {
        Key key = new Key(connection.id(), connections.secretOf(connection.id()));
        TenantIssuer issuer = known.getIfPresent(key);
        if (issuer == null) {
            issuer = discover(connection, key.secret());
            known.put(key, issuer);
        }
        return issuer;
    }

    /** Throws {@code UNAVAILABLE}, with what is wrong as its reason. */
    void tryOut(SsoConnection connection) {
        String madeUp = "latchkey-check-".repeat(3);
        discover(connection, connections.secretOf(connection.id()))
                .tryOut(new Visit(callbackUrl(connection.organizationId()), madeUp, madeUp, madeUp));
    }

    private TenantIssuer discover(SsoConnection connection, Optional<String> secret) {
        GuardedLine line = lines.get(connection.organizationId(), id -> new GuardedLine(http, config.guard(), mapper));
        return new TenantIssuer(
                Objects.requireNonNull(line), connection.issuer(), connection.clientId(), secret.orElse(null));
    }

    private record Key(UUID connectionId, Optional<String> secret) {}
}
