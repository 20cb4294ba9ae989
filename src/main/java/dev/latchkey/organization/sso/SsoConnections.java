package dev.latchkey.organization.sso;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.organization.domain.DomainChanged;
import dev.latchkey.organization.domain.Jurisdiction;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.Standing;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.network.AddressGuard;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Sets up an organisation's connection. */
@ApplicationScoped
public class SsoConnections {
    private static final int TESTS = 30;
    private static final Pattern MANY_TENANTS = Pattern.compile("(?i).*/(common|organizations|consumers)/v2\\.0/?");

    private final OrganizationAccess access;
    private final SsoConnectionRepository connections;
    private final TenantIssuers issuers;
    private final Jurisdiction jurisdiction;
    private final OrganizationRoles roles;
    private final OrganizationLog log;
    private final SsoConfig config;
    private final Throttle throttle;
    private final Event<DomainChanged> changes;

    SsoConnections(
            OrganizationAccess access,
            SsoConnectionRepository connections,
            TenantIssuers issuers,
            Jurisdiction jurisdiction,
            OrganizationRoles roles,
            OrganizationLog log,
            SsoConfig config,
            Throttle throttle,
            Event<DomainChanged> changes) {
        this.access = access;
        this.connections = connections;
        this.issuers = issuers;
        this.jurisdiction = jurisdiction;
        this.roles = roles;
        this.log = log;
        this.config = config;
        this.throttle = throttle;
        this.changes = changes;
    }

    public Optional<SsoView> find(Agent agent, UUID organizationId) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return connections.of(organizationId).map(this::view);
    }

    public SsoView get(Agent agent, UUID organizationId) {
        return find(agent, organizationId).orElseThrow(SsoConnections::none);
    }

    /** It is known before there is a connection, as the provider asks for it first. */
    public String redirectUriOf(UUID organizationId) {
        return issuers.callbackUrl(organizationId);
    }

    public String defaultRoleOf(UUID organizationId) {
        return connections.of(organizationId).map(SsoConnection::defaultRole).orElse(OrganizationRoles.MEMBER);
    }

    @Transactional
    public SsoView put(Agent agent, UUID organizationId, SsoRequest request) {
        Standing standing = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        RoleView role = roles.keep(
                "default_role",
                Objects.requireNonNullElseGet(request.defaultRole(), () -> defaultRoleOf(organizationId)));
        standing.requireAtLeast(role.name(), role.permissions());
        String issuer = checked(request.issuer());
        Optional<SsoConnection> kept =
                connections.of(organizationId).filter(present -> present.isWith(issuer, request.clientId()));
        boolean isEnforced = Objects.requireNonNullElse(
                request.enforced(), kept.filter(SsoConnection::isEnforced).isPresent());
        boolean signsInOwners = signsInOwners(standing, request, kept);
        if (isEnforced && kept.map(SsoConnection::lastSigninAt).isEmpty()) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "Sign in through this issuer and client once, before you enforce them.");
        }
        if (kept.isEmpty()) {
            connections.remove(organizationId);
            connections.add(organizationId, issuer, request.clientId());
        }
        String secret = Optional.ofNullable(request.clientSecret())
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse(null);
        connections.change(organizationId, issuer, secret, role.id(), isEnforced, signsInOwners);
        log.record(
                organizationId,
                OrganizationAction.SSO_UPDATED,
                agent.doer(),
                Map.of("issuer", issuer, "enforced", String.valueOf(isEnforced), "default_role", role.name()));
        if (kept.isEmpty()
                || (isEnforced && !kept.get().isEnforced())
                || (!signsInOwners && kept.get().signsInOwners())) {
            reconsiderSessions(organizationId);
        }
        return view(connections.of(organizationId).orElseThrow());
    }

    @Transactional
    public void delete(Agent agent, UUID organizationId) {
        access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        SsoConnection gone = connections.of(organizationId).orElseThrow(SsoConnections::none);
        connections.remove(organizationId);
        log.record(organizationId, OrganizationAction.SSO_DELETED, agent.doer(), Map.of("issuer", gone.issuer()));
        reconsiderSessions(organizationId);
    }

    /** It calls the provider, so it belongs in no transaction. */
    public SsoTrial test(Agent agent, UUID organizationId) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        SsoConnection connection = connections.of(organizationId).orElseThrow(SsoConnections::none);
        throttle.count("connection tests of " + organizationId, TESTS, Duration.ofMinutes(10));
        try {
            issuers.tryOut(connection);
        } catch (ApiException fault) {
            return new SsoTrial(false, fault.reason());
        }
        return jurisdiction.domainsOf(organizationId).isEmpty()
                ? new SsoTrial(false, "the provider answers, but it can sign in nobody until a domain is verified")
                : new SsoTrial(true, null);
    }

    /** An owner who only edits someone else's connection has not vouched for its issuer. */
    private static boolean signsInOwners(Standing standing, SsoRequest request, Optional<SsoConnection> kept) {
        boolean usual = kept.map(SsoConnection::signsInOwners).orElse(standing.holds(OrganizationPermissions.DELETE));
        boolean wanted = Objects.requireNonNullElse(request.signsInOwners(), usual);
        if (wanted != usual) {
            standing.require(OrganizationPermissions.DELETE);
        }
        return wanted;
    }

    private void reconsiderSessions(UUID organizationId) {
        jurisdiction.domainsOf(organizationId).forEach(domain -> changes.fire(new DomainChanged(domain)));
    }

    /** People paste the discovery document's address. */
    private String checked(String typed) {
        String issuer =
                config.guard().checkUrl("issuer", typed.replaceFirst("/\\.well-known/openid-configuration/?$", ""));
        if (issuer.contains("?")
                || AddressGuard.parse(issuer)
                        .filter(config.guard()::isConfidential)
                        .isEmpty()) {
            throw ApiException.invalid("issuer", "must be an https:// address with no query");
        }
        if (MANY_TENANTS.matcher(issuer).matches()) {
            throw ApiException.invalid("issuer", "must have your own tenant's id, and not serve every tenant");
        }
        return issuer;
    }

    private SsoView view(SsoConnection connection) {
        return new SsoView(
                connection.protocol(),
                connection.issuer(),
                connection.clientId(),
                connection.hasSecret(),
                connection.defaultRole(),
                connection.isEnforced(),
                connection.signsInOwners(),
                redirectUriOf(connection.organizationId()),
                connection.lastSigninAt(),
                connection.createdAt());
    }

    private static ApiException none() {
        return ApiException.notFound("connection");
    }
}
