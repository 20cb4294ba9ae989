package dev.latchkey.admin.organizations;

import dev.latchkey.admin.roles.CreateRoleRequest;
import dev.latchkey.admin.roles.UpdateRoleRequest;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.http.Envelope;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/admin/organization-roles")
@Tag(name = "Admin: Organizations")
public class OrganizationRolesResource {
    private final OrganizationRoles roles;
    private final OrganizationRoleAdministration administration;

    OrganizationRolesResource(OrganizationRoles roles, OrganizationRoleAdministration administration) {
        this.roles = roles;
        this.administration = administration;
    }

    @GET
    @Requires("organizations:read")
    @Operation(operationId = "listOrganizationRoles", summary = "List the roles that members can hold")
    public Page<RoleView> list(@BeanParam PageRequest page) {
        return roles.list(page);
    }

    @POST
    @Requires("organizations:write")
    @ResponseStatus(201)
    @Operation(operationId = "createOrganizationRole", summary = "Create a role for members")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<RoleView> create(CreateRoleRequest request) {
        return Envelope.of(administration.create(request));
    }

    @GET
    @Path("/{id}")
    @Requires("organizations:read")
    @Operation(operationId = "getOrganizationRole", summary = "Get a role for members")
    public Envelope<RoleView> get(@RestPath UUID id) {
        return Envelope.of(roles.get(id));
    }

    @PATCH
    @Path("/{id}")
    @Requires("organizations:write")
    @Operation(operationId = "updateOrganizationRole", summary = "Change a role for members")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<RoleView> update(@RestPath UUID id, UpdateRoleRequest request) {
        return Envelope.of(administration.update(id, request));
    }

    @PUT
    @Path("/{id}")
    @Requires("organizations:write")
    @Operation(
            operationId = "putOrganizationRole",
            summary = "The same as PATCH, as service-wide roles are changed by PUT")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<RoleView> put(@RestPath UUID id, UpdateRoleRequest request) {
        return update(id, request);
    }

    @DELETE
    @Path("/{id}")
    @Requires("organizations:write")
    @Operation(operationId = "deleteOrganizationRole", summary = "Delete a role that no member holds")
    @Refuses(ErrorCode.CONFLICT)
    public Envelope<Void> delete(@RestPath UUID id) {
        administration.delete(id);
        return Envelope.done("The role is deleted.");
    }
}
