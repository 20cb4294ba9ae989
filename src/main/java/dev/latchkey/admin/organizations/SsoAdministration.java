package dev.latchkey.admin.organizations;

import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.organization.domain.DomainView;
import dev.latchkey.organization.domain.OrganizationDomains;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.sso.SsoConnections;
import dev.latchkey.organization.sso.SsoRequest;
import dev.latchkey.organization.sso.SsoView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.UUID;

/** The changes to domains and connections that an owner makes, each with its entry in the audit chain. */
@ApplicationScoped
@Transactional
class SsoAdministration {
    private final OrganizationDomains domains;
    private final SsoConnections connections;
    private final AdminAudit audit;

    SsoAdministration(OrganizationDomains domains, SsoConnections connections, AdminAudit audit) {
        this.domains = domains;
        this.connections = connections;
        this.audit = audit;
    }

    DomainView addDomain(Agent.Staff staff, UUID id, VouchedDomainRequest request) {
        DomainView added = domains.add(staff, id, request.domain);
        return audited("organization.add_domain", id, request.verified ? domains.accept(staff, id, added.id()) : added);
    }

    /** Once its record has been found. */
    DomainView acceptDomain(Agent.Staff staff, UUID id, UUID domainId) {
        return audited("organization.verify_domain", id, domains.accept(staff, id, domainId));
    }

    void removeDomain(Agent.Staff staff, UUID id, UUID domainId) {
        domains.remove(staff, id, domainId);
        audit.record("organization.remove_domain", id, Map.of("domain_id", domainId.toString()));
    }

    SsoView put(Agent.Staff staff, UUID id, SsoRequest request) {
        SsoView connection = connections.put(staff, id, request);
        audit.record("organization.set_sso", id, Map.of("enforced", String.valueOf(connection.enforced())));
        return connection;
    }

    void delete(Agent.Staff staff, UUID id) {
        connections.delete(staff, id);
        audit.record("organization.delete_sso", id);
    }

    private DomainView audited(String action, UUID id, DomainView domain) {
        audit.record(
                action, id, Map.of("domain_id", domain.id().toString(), "verified", String.valueOf(domain.verified())));
        return domain;
    }
}
