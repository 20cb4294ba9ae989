package dev.latchkey.organization.domain;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.MembersOnly;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.SignedIn;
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

@Path("/v1/organizations/{id}/domains")
@Tag(name = "Organizations")
public class DomainsResource {
    private final OrganizationDomains domains;
    private final CurrentActor current;

    DomainsResource(OrganizationDomains domains, CurrentActor current) {
        this.domains = domains;
        this.current = current;
    }

    @GET
    @SignedIn
    @Operation(operationId = "listDomains", summary = "List its domains, with sso:write in it")
    public Page<DomainView> list(@RestPath UUID id, @BeanParam PageRequest page) {
        return Page.within(domains.list(user(), id), page);
    }

    @POST
    @SignedIn
    @MembersOnly
    @ResponseStatus(201)
    @Operation(operationId = "addDomain", summary = "Claim a domain, with sso:write in it")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<DomainView> add(@RestPath UUID id, DomainRequest request) {
        return Envelope.of(domains.add(user(), id, request.domain));
    }

    @POST
    @Path("/{domain_id}/verify")
    @SignedIn
    @Operation(operationId = "verifyDomain", summary = "Look for a domain's TXT record, with sso:write in it")
    @Refuses({ErrorCode.VERIFICATION_FAILED, ErrorCode.CONFLICT})
    public Envelope<DomainView> verify(@RestPath UUID id, @RestPath("domain_id") UUID domainId) {
        return Envelope.of(domains.verify(user(), id, domainId));
    }

    @DELETE
    @Path("/{domain_id}")
    @SignedIn
    @Operation(operationId = "removeDomain", summary = "Give a domain up, with sso:write in it")
    public Envelope<Void> remove(@RestPath UUID id, @RestPath("domain_id") UUID domainId) {
        domains.remove(user(), id, domainId);
        return Envelope.done("The domain is removed.");
    }

    private Agent user() {
        return Agent.of(current.caller());
    }
}
