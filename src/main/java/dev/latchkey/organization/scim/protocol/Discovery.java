package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the service says of itself (RFC 7643, sections 5 to 7), made from the schemas that it works by. */
public record Discovery(String base) {
    public ObjectNode configuration() {
        ObjectNode json = document("ServiceProviderConfig", "/ServiceProviderConfig");
        json.putObject("patch").put("supported", true);
        json.putObject("filter").put("supported", true).put("maxResults", Search.MAX_COUNT);
        json.putObject("bulk").put("supported", false).put("maxOperations", 0).put("maxPayloadSize", 0);
        Stream.of("changePassword", "sort", "etag")
                .forEach(feature -> json.putObject(feature).put("supported", false));
        json.putArray("authenticationSchemes")
                .addObject()
                .put("type", "oauthbearertoken")
                .put("name", "Bearer token")
                .put("description", "One of the organisation's SCIM tokens, in the Authorization header.")
                .put("primary", true);
        return json;
    }

    public List<ObjectNode> resourceTypes() {
        return Arrays.stream(ResourceType.values()).map(this::resourceType).toList();
    }

    public List<ObjectNode> schemas() {
        return List.of(
                schema(ResourceType.USER.urn(), "User", ResourceType.USER.core(), ResourceType.USER.uniqueName()),
                schema(ResourceType.GROUP.urn(), "Group", ResourceType.GROUP.core(), ResourceType.GROUP.uniqueName()),
                schema(ResourceType.ENTERPRISE, "EnterpriseUser", ResourceType.ENTERPRISE_USER, ""));
    }

    private ObjectNode resourceType(ResourceType type) {
        ObjectNode json = document("ResourceType", "/ResourceTypes/" + type.label())
                .put("id", type.label())
                .put("name", type.label())
                .put("endpoint", type.endpoint())
                .put("schema", type.urn());
        if (type == ResourceType.USER) {
            json.putArray("schemaExtensions")
                    .addObject()
                    .put("schema", ResourceType.ENTERPRISE)
                    .put("required", false);
        }
        return json;
    }

    private ObjectNode schema(String urn, String name, Attribute root, String uniqueName) {
        ObjectNode json = document("Schema", "/Schemas/" + urn).put("id", urn).put("name", name);
        describe(json.putArray("attributes"), root, uniqueName);
        return json;
    }

    private static void describe(ArrayNode into, Attribute parent, String uniqueName) {
        for (Attribute attribute : parent.parts()) {
            boolean isUnique = attribute.name().equals(uniqueName);
            ObjectNode json = into.addObject()
                    .put("name", attribute.name())
                    .put("type", attribute.type().name().toLowerCase(Locale.ROOT))
                    .put("multiValued", attribute.isMultiValued())
                    .put("required", isUnique)
                    .put("caseExact", parent.name().equals("members"))
                    .put("mutability", "readWrite")
                    .put("returned", "default")
                    .put("uniqueness", isUnique ? "server" : "none");
            if (!attribute.parts().isEmpty()) {
                describe(json.putArray("subAttributes"), attribute, "");
            }
        }
    }

    private ObjectNode document(String kind, String path) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putArray("schemas").add("urn:ietf:params:scim:schemas:core:2.0:" + kind);
        json.putObject("meta").put("resourceType", kind).put("location", base + path);
        return json;
    }
}
