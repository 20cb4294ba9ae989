package dev.latchkey.web.fuzz;

import static dev.latchkey.web.fuzz.OddValues.escaped;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Contract;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Requests made at random from the reference, as a platform admin and as a user, each in what the others left behind. */
final class RandomRun {
    private final OddValues odd;
    private final Outside outside;
    private final Map<String, List<String>> idsByCollection = new HashMap<>();

    RandomRun(OddValues odd, Outside outside) {
        this.odd = odd;
        this.outside = outside;
    }

    /** Returns how many replies had each status. */
    Map<Integer, Integer> sendTo(Service service, int requests) {
        Map<Integer, Integer> statuses = new TreeMap<>();
        Login admin = Person.firstAdmin(service);
        Login user = Person.verified(service);
        idsByCollection.put(
                "users", new ArrayList<>(List.of(Person.verified(service).userId())));
        for (int i = 0; i < requests; i++) {
            Contract.Operation operation = odd.oneOf(Contract.OPERATIONS);
            boolean isOwn = operation.access().equals("signed-in");
            Reply reply = send(operation, (isOwn ? user : admin).api());
            statuses.merge(reply.status(), 1, Integer::sum);
            remember(operation, reply);
            // The run signs its own callers out, and deletes them.
            if (!operation.access().equals("public")
                    && Set.of("UNAUTHORIZED", "ACCOUNT_LOCKED", "TOKEN_EXPIRED").contains(reply.outcome())) {
                user = isOwn ? Person.verified(service) : user;
                admin = isOwn ? admin : signInAgain(service);
            }
        }
        return statuses;
    }

    private static Login signInAgain(Service service) {
        service.database().execute("UPDATE auth.users SET password_locked_until = NULL");
        return Person.firstAdmin(service);
    }

    private Reply send(Contract.Operation operation, Api api) {
        String path = operation.path();
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        Api client = api;
        for (JsonNode parameter : operation.json().path("parameters")) {
            String name = parameter.get("name").asText();
            switch (parameter.get("in").asText()) {
                case "path" ->
                    path = path.replace(
                            "{" + name + "}",
                            odd.chance(0.8)
                                    ? knownId(operation, name)
                                    : "x" + escaped(odd.text().replace("/", "")));
                case "query" -> query = odd.chance(0.3) ? query.add(name + "=" + escaped(odd.text())) : query;
                default -> client = client.header(name, escaped(odd.text()) + odd.oneOf(List.of("", "%", "%ff")));
            }
        }
        if (!operation.json().has("requestBody")) {
            return client.send(operation.method(), path + query, null);
        }
        String type = odd.oneOf(operation
                .json()
                .at("/requestBody/content")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList());
        byte[] body = body(operation).toString().getBytes(UTF_8);
        return client.header("Content-Type", type.replace("*/*", "text/csv"))
                .send(operation.method(), path + query, odd.chance(0.05) ? odd.damaged(body) : body);
    }

    private JsonNode body(Contract.Operation operation) {
        if (!(operation.jsonBody().get("example") instanceof ObjectNode example) || odd.chance(0.03)) {
            return odd.json();
        }
        ObjectNode body = example.deepCopy();
        Stream.of("url", "issuer").filter(body::has).forEach(field -> body.put(field, outside.url()));
        if (body.has("email") && odd.chance(0.7)) {
            body.put("email", "fuzz" + odd.oneOf(IntStream.range(0, 500).boxed().toList()) + "@example.com");
        }
        if (body.has("user_id")) {
            body.put("user_id", odd.oneOf(idsByCollection.get("users")));
        }
        mutate(body, Contract.resolve(operation.jsonBody().get("schema")));
        return body;
    }

    private void mutate(ObjectNode object, JsonNode schema) {
        List<Map.Entry<String, JsonNode>> fields =
                schema.path("properties").propertyStream().toList();
        while (!fields.isEmpty() && odd.chance(0.6)) {
            Map.Entry<String, JsonNode> field = odd.oneOf(fields);
            JsonNode inner = Contract.resolve(
                    field.getValue().has("anyOf") ? field.getValue().at("/anyOf/0") : field.getValue());
            if (inner.has("properties") && odd.chance(0.7)) {
                ObjectNode child = object.get(field.getKey()) instanceof ObjectNode present
                        ? present
                        : object.putObject(field.getKey());
                mutate(child, inner);
            } else if (inner.has("items") && odd.chance(0.7)) {
                object.putArray(field.getKey()).add(odd.json());
            } else if (odd.chance(0.1)) {
                object.remove(field.getKey());
            } else {
                object.set(field.getKey(), odd.json());
            }
        }
    }

    /** Ids of things that the run has made, so that requests get past the 404. */
    private void remember(Contract.Operation operation, Reply reply) {
        if (reply.status() == 201
                && reply.json().at("/data/id").isTextual()
                && !operation.path().contains("system-")) {
            String collection = operation.path().replaceFirst("/issue$", "").replaceFirst(".*/", "");
            idsByCollection
                    .computeIfAbsent(collection, key -> new ArrayList<>())
                    .add(reply.text("data.id"));
        }
    }

    private String knownId(Contract.Operation operation, String parameter) {
        String collection = operation.path().replaceFirst(".*/([\\w-]+)/\\{" + parameter + "}.*", "$1");
        return parameter.equals("provider")
                ? "google"
                : odd.oneOf(idsByCollection.getOrDefault(collection, List.of(new UUID(1, 1).toString())));
    }
}
