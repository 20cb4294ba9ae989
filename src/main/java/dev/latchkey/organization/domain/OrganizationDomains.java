package dev.latchkey.organization.domain;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.text.Domains;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

@ApplicationScoped
public class OrganizationDomains {
    private static final int MOST = 50;
    private static final int LOOK_UPS = 30;

    /** What DNS leaves of a name after the record's prefix. */
    private static final int LONGEST = 243;

    private final OrganizationAccess access;
    private final DomainRepository domains;
    private final TxtRecords dns;
    private final Throttle throttle;
    private final OrganizationLog log;
    private final Randomness randomness;
    private final Event<DomainChanged> changes;

    OrganizationDomains(
            OrganizationAccess access,
            DomainRepository domains,
            TxtRecords dns,
            Throttle throttle,
            OrganizationLog log,
            Randomness randomness,
            Event<DomainChanged> changes) {
        this.access = access;
        this.domains = domains;
        this.dns = dns;
        this.throttle = throttle;
        this.log = log;
        this.randomness = randomness;
        this.changes = changes;
    }

    @Transactional
    public List<DomainView> list(Agent agent, UUID organizationId) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return domains.of(organizationId).stream().map(OrganizationDomain::view).toList();
    }

    @Transactional
    public DomainView get(Agent agent, UUID organizationId, UUID id) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return domains.get(organizationId, id).view();
    }

    @Transactional
    public DomainView add(Agent agent, UUID organizationId, String typed) {
        access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        OrganizationDomain added = new OrganizationDomain();
        added.organizationId = organizationId;
        added.domain = clean(typed);
        added.proof = HexFormat.of().formatHex(randomness.bytes(16));
        List<OrganizationDomain> present = domains.of(organizationId);
        if (present.stream().anyMatch(other -> other.domain.equals(added.domain))) {
            throw new ApiException(ErrorCode.CONFLICT, "The organisation has this domain already.");
        }
        if (present.size() >= MOST) {
            throw new ApiException(ErrorCode.CONFLICT, "An organisation can have " + MOST + " domains.");
        }
        log.record(organizationId, OrganizationAction.DOMAIN_ADDED, agent.doer(), Map.of("domain", added.domain));
        return domains.save(added).view();
    }

    /** Looks for the record, also at the domain itself. It waits for DNS, so call it outside a transaction. */
    public void requireProof(Agent agent, UUID organizationId, UUID id) {
        DomainView domain = get(agent, organizationId, id);
        if (domain.verified()) {
            return;
        }
        throttle.count("DNS look-ups of " + organizationId, LOOK_UPS, Duration.ofMinutes(10));
        // Some panels keep the quotes that were pasted with the value.
        if (Stream.of(domain.txtName(), domain.domain())
                .noneMatch(name -> dns.of(name).stream()
                        .anyMatch(text -> text.replace("\"", "").strip().equals(domain.txtValue())))) {
            throw new ApiException(
                    ErrorCode.VERIFICATION_FAILED,
                    "There is no TXT record " + domain.txtName() + " with the value " + domain.txtValue()
                            + ". A new one can take some minutes to show.");
        }
    }

    public DomainView verify(Agent agent, UUID organizationId, UUID id) {
        requireProof(agent, organizationId, id);
        return accept(agent, organizationId, id);
    }

    /** On a proof, or on the word of staff. A row's domain never changes, so the proof is still of this one. */
    @Transactional
    public DomainView accept(Agent agent, UUID organizationId, UUID id) {
        access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        OrganizationDomain domain = domains.get(organizationId, id);
        if (domain.verifiedAt == null) {
            if (domains.holderOf(domain.domain).isPresent()) {
                throw new ApiException(ErrorCode.CONFLICT, "Another organisation holds this domain.");
            }
            domain.verifiedAt = Instant.now();
            tell(domains.save(domain), OrganizationAction.DOMAIN_VERIFIED, agent);
        }
        return domain.view();
    }

    @Transactional
    public void remove(Agent agent, UUID organizationId, UUID id) {
        access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        OrganizationDomain domain = domains.get(organizationId, id);
        domains.remove(domain);
        tell(domain, OrganizationAction.DOMAIN_REMOVED, agent);
    }

    void onOrganizationEvent(@Observes OrganizationEvent event) {
        if (event.action() == OrganizationAction.ORGANIZATION_DELETED) {
            domains.verifiedOf(event.organizationId()).forEach(domain -> changes.fire(new DomainChanged(domain)));
        }
    }

    private void tell(OrganizationDomain domain, OrganizationAction action, Agent agent) {
        log.record(domain.organizationId, action, agent.doer(), Map.of("domain", domain.domain));
        if (domain.verifiedAt != null) {
            changes.fire(new DomainChanged(domain.domain));
        }
    }

    /** People paste a site's address, or an @ before the name. */
    private static String clean(String typed) {
        String domain = Domains.ofMail(
                        typed.replaceFirst("(?i)^https?://(www\\.)?", "").replaceFirst("[./]$", ""))
                .orElseThrow(() -> ApiException.invalid("domain", "must be a domain such as example.com"));
        if (domain.length() > LONGEST) {
            throw ApiException.invalid("domain", "must have at most " + LONGEST + " characters");
        }
        if (PublicMail.includes(domain)) {
            throw ApiException.invalid("domain", "must not be a public mail domain");
        }
        return domain;
    }
}
