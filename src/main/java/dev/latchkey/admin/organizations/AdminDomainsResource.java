package dev.latchkey.admin.organizations;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.domain.DomainView;
import dev.latchkey.organization.domain.OrganizationDomains;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/admin/organizations/{id}/domains")
@Tag(name = "Admin: Organizations")
public class AdminDomainsResource {
    private final OrganizationDomains domains;
    private final SsoAdministration administration;
    private final CurrentActor current;

    AdminDomainsResource(OrganizationDomains domains, SsoAdministration administration, CurrentActor current) {
        this.domains = domains;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListDomains", summary = "List an organisation's domains")
    public Page<DomainView> list(@RestPath UUID id, @BeanParam PageRequest page) {
        return Page.within(domains.list(staff(), id), page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "adminAddDomain", summary = "Add a domain, or vouch for one")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<DomainView> add(@RestPath UUID id, VouchedDomainRequest request) {
        return Envelope.of(administration.addDomain(staff(), id, request));
    }

    @POST
    @Path("/{domain_id}/verify")
    @Requires("organizations:write")
    @Operation(operationId = "adminVerifyDomain", summary = "Look for a domain's TXT record")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.CONFLICT})
    public Envelope<DomainView> verify(@RestPath UUID id, @RestPath("domain_id") UUID domainId) {
        domains.requireProof(staff(), id, domainId);
        return Envelope.of(administration.acceptDomain(staff(), id, domainId));
    }

    @DELETE
    @Path("/{domain_id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminRemoveDomain", summary = "Remove a domain")
    public Envelope<Void> remove(@RestPath UUID id, @RestPath("domain_id") UUID domainId) {
        administration.removeDomain(staff(), id, domainId);
        return Envelope.done("The domain is removed.");
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
