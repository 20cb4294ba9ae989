package dev.latchkey.organization.scim.endpoint;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path(ScimTokens.ROOT)
public class ScimDiscoveryResource {
    private final Exchanges exchanges;

    ScimDiscoveryResource(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @GET
    @Path("/ServiceProviderConfig")
    @Public
    @Operation(hidden = true)
    public Response configuration() {
        return Exchange.ok(exchanges.discovery().configuration());
    }

    @GET
    @Path("/ResourceTypes")
    @Public
    @Operation(hidden = true)
    public Response resourceTypes() {
        return all(exchanges.discovery().resourceTypes());
    }

    @GET
    @Path("/ResourceTypes/{id}")
    @Public
    @Operation(hidden = true)
    public Response resourceType(@RestPath String id) {
        return one(exchanges.discovery().resourceTypes(), id, "resource type");
    }

    @GET
    @Path("/Schemas")
    @Public
    @Operation(hidden = true)
    public Response schemas() {
        return all(exchanges.discovery().schemas());
    }

    @GET
    @Path("/Schemas/{id}")
    @Public
    @Operation(hidden = true)
    public Response schema(@RestPath String id) {
        return one(exchanges.discovery().schemas(), id, "schema");
    }

    private static Response all(List<ObjectNode> documents) {
        return Exchange.list(documents, 1, documents.size());
    }

    private static Response one(List<ObjectNode> documents, String id, String kind) {
        return Exchange.ok(documents.stream()
                .filter(document -> document.path("id").asText().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound(kind)));
    }
}
