package dev.latchkey.admin.organizations;

import dev.latchkey.access.caller.CurrentActor;
import dev.latchkey.organization.history.OrganizationLogEntry;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationFields;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Organizations;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.db.Patience;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/admin/organizations")
@Tag(name = "Admin: Organizations")
public class AdminOrganizationsResource {
    private final Organizations organizations;
    private final OrganizationAdministration administration;
    private final CurrentActor current;

    AdminOrganizationsResource(
            Organizations organizations, OrganizationAdministration administration, CurrentActor current) {
        this.organizations = organizations;
        this.administration = administration;
        this.current = current;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "adminListOrganizations", summary = "List or search organisations")
    public Page<OrganizationView> list(
            @BeanParam SearchRequest page,
            @RestQuery("has_owner") @Schema(type = SchemaType.BOOLEAN) @Nullable String hasOwner,
            @RestQuery("user_id") @Schema(description = "Only this user's, each with their role.") @Nullable
                    String userId) {
        UUID member = QueryValues.uuid("user_id", userId);
        Boolean owned = QueryValues.flag("has_owner", hasOwner);
        if (member != null && owned != null) {
            throw ApiException.invalid("has_owner", "cannot be given with user_id");
        }
        return member == null ? organizations.all(page, owned) : organizations.ofUser(member, page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "adminCreateOrganization", summary = "Create an organisation")
    @Refuses({ErrorCode.NOT_FOUND, ErrorCode.CONFLICT})
    public Envelope<OrganizationView> create(NewOwnedOrganization request) {
        return Envelope.of(administration.create(request));
    }

    @GET
    @Path("/{id}")
    @Requires("organizations:read")
    @Operation(operationId = "adminGetOrganization", summary = "Get an organisation")
    public Envelope<OrganizationView> get(@RestPath UUID id) {
        return Envelope.of(organizations.get(staff(), id));
    }

    @PATCH
    @Path("/{id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminUpdateOrganization", summary = "Change an organisation")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<OrganizationView> update(@RestPath UUID id, OrganizationFields request) {
        return Envelope.of(administration.update(staff(), id, request));
    }

    @DELETE
    @Path("/{id}")
    @Requires("organizations:write")
    @Operation(operationId = "adminDeleteOrganization", summary = "Delete an organisation")
    public Envelope<Void> delete(@RestPath UUID id) {
        Patience.LONG.run(() -> administration.delete(staff(), id));
        return Envelope.done("The organisation is deleted.");
    }

    @GET
    @Path("/{id}/logs")
    @Requires("organizations:read")
    @Operation(operationId = "adminListOrganizationLogs", summary = "Read who changed what in an organisation")
    public Page<OrganizationLogEntry> logs(@RestPath UUID id, @BeanParam SearchRequest page) {
        return organizations.logOf(staff(), id, page);
    }

    private Agent.Staff staff() {
        return new Agent.Staff(current.actor());
    }
}
