package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Users and groups, each with the attributes that a directory may write. */
public enum ResourceType {
    USER("User", "userName"),
    GROUP("Group", "displayName");

    static final String ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

    static final Attribute ENTERPRISE_USER = Attribute.complex(
                    ENTERPRISE,
                    Attribute.strings("employeeNumber", "costCenter", "organization", "division", "department"))
            .with(Attribute.complex("manager", Attribute.strings("value", "$ref", "displayName")));

    private static final Attribute CORE_USER = Attribute.complex(
                    "User",
                    Attribute.strings(
                            "userName",
                            "displayName",
                            "nickName",
                            "profileUrl",
                            "title",
                            "userType",
                            "preferredLanguage",
                            "locale",
                            "timezone"))
            .with(
                    Attribute.of("active", Attribute.Type.BOOLEAN),
                    Attribute.complex(
                            "name",
                            Attribute.strings(
                                    "formatted",
                                    "familyName",
                                    "givenName",
                                    "middleName",
                                    "honorificPrefix",
                                    "honorificSuffix")),
                    Attribute.list("emails", "value", "display"),
                    Attribute.list("phoneNumbers", "value", "display"),
                    Attribute.list("ims", "value", "display"),
                    Attribute.list("photos", "value", "display"),
                    Attribute.list(
                            "addresses", "formatted", "streetAddress", "locality", "region", "postalCode", "country"),
                    Attribute.list("entitlements", "value", "display"),
                    Attribute.list("roles", "value", "display"),
                    Attribute.list("x509Certificates", "value", "display"));

    private static final Attribute CORE_GROUP = Attribute.complex("Group", Attribute.strings("displayName"))
            .with(new Attribute("members", Attribute.Type.COMPLEX, true, Attribute.strings("value")));

    private static final Attribute COMMON = Attribute.complex("common", Attribute.strings("id", "externalId"))
            .with(Attribute.complex(
                    "meta",
                    List.of(
                            Attribute.of("created", Attribute.Type.DATE_TIME),
                            Attribute.of("lastModified", Attribute.Type.DATE_TIME))));

    private static final int LONGEST_KEY = 256;
    private static final int MAX_KIB = 32;

    private final String label;
    private final String uniqueName;

    ResourceType(String label, String uniqueName) {
        this.label = label;
        this.uniqueName = uniqueName;
    }

    public String label() {
        return label;
    }

    public String endpoint() {
        return "/" + label + "s";
    }

    /** The attribute that is required, and that no two share in any letter case. */
    public String uniqueName() {
        return uniqueName;
    }

    public String nameKeyOf(JsonNode resource) {
        return resource.path(uniqueName).asText().toLowerCase(Locale.ROOT);
    }

    String urn() {
        return "urn:ietf:params:scim:schemas:core:2.0:" + label;
    }

    Attribute core() {
        return this == USER ? CORE_USER : CORE_GROUP;
    }

    /** The attributes that a path's names lead through. Empty if there is no such attribute. */
    public List<Attribute> resolve(List<String> path) {
        List<String> names = withoutOwnUrn(path);
        List<Attribute> found = new ArrayList<>();
        for (String name : names) {
            Optional<Attribute> next = found.isEmpty()
                    ? topLevel(name)
                    : found.get(found.size() - 1).part(name);
            if (found.isEmpty() && next.isEmpty() && this == USER) {
                // Entra ID names the enterprise extension's attributes with no URN.
                found.add(ENTERPRISE_USER);
                next = ENTERPRISE_USER.part(name);
            }
            if (next.isEmpty()) {
                return List.of();
            }
            found.add(next.get());
        }
        return found;
    }

    List<String> withoutOwnUrn(List<String> path) {
        return path.get(0).equalsIgnoreCase(urn()) ? path.subList(1, path.size()) : path;
    }

    /** The resource as it is kept, or the refusal that says what it lacks. */
    ObjectNode checked(ObjectNode resource) {
        ObjectNode kept = resource.objectNode();
        resource.forEachEntry((name, value) -> topLevel(name).ifPresent(known -> known.store(kept, value)));
        if (kept.path(uniqueName).asText().isBlank()) {
            throw ScimException.invalidValue(uniqueName + " is required.");
        }
        Stream<JsonNode> keys = Stream.concat(
                Stream.of(kept.path(uniqueName), kept.path("externalId")),
                kept.path("emails").findValues("value").stream());
        if (keys.anyMatch(key -> key.asText().length() > LONGEST_KEY)) {
            throw ScimException.invalidValue(
                    uniqueName + ", externalId and each email may have at most " + LONGEST_KEY + " characters.");
        }
        if (kept.toString().length() > MAX_KIB * 1024) {
            throw ScimException.invalidValue("A resource's attributes may take at most " + MAX_KIB + " KiB.");
        }
        return kept;
    }

    private Optional<Attribute> topLevel(String name) {
        if (this == USER && name.equalsIgnoreCase(ENTERPRISE)) {
            return Optional.of(ENTERPRISE_USER);
        }
        return isUrn(name)
                ? Optional.of(Attribute.of(name, Attribute.Type.OPAQUE))
                : core().part(name).or(() -> COMMON.part(name));
    }

    static boolean isUrn(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("urn:");
    }
}
