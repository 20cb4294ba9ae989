package dev.latchkey.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The committed OpenAPI document. Every reply that any test gets from one of its operations is checked against it. */
public final class Contract {
    public static final Path FILE = Path.of("docs", "openapi.yaml");
    public static final JsonNode DOCUMENT = read();

    /** Those with fewer path parameters first, as the router tries them. */
    public static final List<Operation> OPERATIONS = DOCUMENT.get("paths")
            .propertyStream()
            .flatMap(path -> path.getValue()
                    .propertyStream()
                    .map(method -> new Operation(
                            method.getKey().toUpperCase(Locale.ROOT),
                            path.getKey(),
                            method.getValue(),
                            Pattern.compile(path.getKey().replaceAll("\\{\\w+}", "[^/]+")))))
            .sorted(Comparator.comparing(operation -> operation.path().split("\\{", -1).length))
            .toList();

    /** These say that a request was not for the operation at all. */
    private static final Set<Integer> OF_THE_ROUTER = Set.of(405, 406, 415);

    private static final Map<JsonNode, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    static void check(Reply reply) {
        OPERATIONS.stream()
                .filter(operation ->
                        operation.method().equals(reply.response().request().method()))
                .filter(operation -> operation
                        .pattern()
                        .matcher(reply.response().uri().getRawPath())
                        .matches())
                .findFirst()
                .filter(operation -> !OF_THE_ROUTER.contains(reply.status()))
                .ifPresent(operation ->
                        check(reply, resolve(operation.json().path("responses").path(String.valueOf(reply.status())))));
    }

    public static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static void check(Reply reply, JsonNode documented) {
        assertThat(documented.isMissingNode())
                .as("The reference lacks the status of %s", reply)
                .isFalse();
        if (reply.status() >= 400 && !reply.isPage()) {
            assertThat(documented.get("description").asText())
                    .as("The reference lacks the code of %s", reply)
                    .contains("`" + reply.outcome() + "`");
        }
        JsonNode schema = documented.path("content").path("application/json").path("schema");
        if (!schema.isMissingNode()
                && String.valueOf(reply.header("Content-Type")).startsWith("application/json")) {
            assertThat(SCHEMAS.computeIfAbsent(schema, Contract::compile).validate(reply.json()))
                    .as("The reference does not fit %s", reply)
                    .isEmpty();
        }
    }

    /** Objects are closed, so that a field which the reference lacks is found too. */
    private static JsonSchema compile(JsonNode schema) {
        ObjectNode root = schema.deepCopy();
        JsonNode shared = DOCUMENT.at("/components/schemas").deepCopy();
        shared.valueStream()
                .filter(each -> each.has("properties") && !each.has("additionalProperties"))
                .forEach(each -> ((ObjectNode) each).put("additionalProperties", false));
        root.putObject("components").set("schemas", shared);
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                        root,
                        SchemaValidatorsConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build());
    }

    private static JsonNode read() {
        try {
            return new YAMLMapper().readTree(FILE.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public record Operation(String method, String path, JsonNode json, Pattern pattern) {
        public String id() {
            return json.get("operationId").asText();
        }

        public String access() {
            return json.get("x-access").asText();
        }

        /** Missing, unless the operation takes JSON. */
        public JsonNode jsonBody() {
            return json.at("/requestBody/content/application~1json");
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }
}
