package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.oauth.Forms;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A request to one route, in its parts. A query or form field whose value is null is known but not sent. */
final class Sample {
    static final String FORM = "application/x-www-form-urlencoded";

    final Route route;
    final Map<String, String> ids = new LinkedHashMap<>();
    final Map<String, String> query = new LinkedHashMap<>();
    final Map<String, String> form = new LinkedHashMap<>();
    final Map<String, String> headers = new LinkedHashMap<>();
    Caller caller;
    JsonNode json;
    List<String> optionalJsonFields = List.of();
    byte[] bytes;

    /** The status of a right request that cannot succeed here. */
    Integer refusal;

    private String jsonField;
    private Function<JsonNode, String> jsonEncoding;

    Sample(Route route, Caller caller) {
        this.route = route;
        this.caller = caller;
    }

    Sample copy() {
        Sample copy = new Sample(route, caller);
        copy.ids.putAll(ids);
        copy.query.putAll(query);
        copy.form.putAll(form);
        copy.headers.putAll(headers);
        copy.json = json == null ? null : json.deepCopy();
        copy.bytes = bytes;
        copy.jsonField = jsonField;
        copy.jsonEncoding = jsonEncoding;
        return copy;
    }

    Sample by(Caller other) {
        caller = other;
        return this;
    }

    /** Names and values in turn. */
    Sample query(String... pairs) {
        put(query, pairs);
        return this;
    }

    Sample fields(String... pairs) {
        put(form, pairs);
        headers.put("Content-Type", FORM);
        return this;
    }

    /** The form that a GET of the same address shows, with these typed in. */
    Sample shownForm(String... typed) {
        return formIn(caller.get(target()), typed);
    }

    Sample formIn(Reply page, String... typed) {
        form.putAll(PageForms.filledIn(page, path()));
        return fields(typed);
    }

    Sample json(Object body) {
        json = Api.JSON.valueToTree(body);
        return this;
    }

    /** A form field that carries JSON. */
    Sample jsonIn(String field, Object value, Function<JsonNode, String> encoding) {
        jsonField = field;
        jsonEncoding = encoding;
        return json(value).fields();
    }

    Sample bytes(String type, byte[] body) {
        headers.put("Content-Type", type);
        bytes = body;
        return this;
    }

    Sample refusedWith(int status) {
        refusal = status;
        return this;
    }

    boolean isForm() {
        return FORM.equals(headers.get("Content-Type"));
    }

    String path() {
        String path = route.path();
        for (Map.Entry<String, String> id : ids.entrySet()) {
            path = path.replace("{" + id.getKey() + "}", id.getValue());
        }
        return path;
    }

    String target() {
        String encoded = encode(query);
        return path() + (encoded.isEmpty() ? "" : "?" + encoded);
    }

    /** Null if there is none. */
    byte[] body() {
        if (bytes != null) {
            return bytes;
        }
        if (!isForm()) {
            return json == null ? null : json.toString().getBytes(UTF_8);
        }
        Map<String, String> fields = new LinkedHashMap<>(form);
        if (jsonField != null) {
            fields.putIfAbsent(jsonField, jsonEncoding.apply(json));
        }
        return encode(fields).getBytes(UTF_8);
    }

    Reply send() {
        return caller.send(route.method(), target(), headers, body());
    }

    @Override
    public String toString() {
        byte[] body = body();
        String whole =
                route.method() + " " + target() + " " + headers + " " + (body == null ? "" : new String(body, UTF_8));
        return whole.replaceAll("(.{1,6}?)\\1{20,}+", "$1…");
    }

    private static void put(Map<String, String> fields, String... pairs) {
        IntStream.range(0, pairs.length / 2).forEach(i -> fields.put(pairs[2 * i], pairs[2 * i + 1]));
    }

    static String encode(Map<String, String> fields) {
        return fields.entrySet().stream()
                .filter(field -> field.getValue() != null)
                .map(field -> Forms.encode(field.getKey(), field.getValue()))
                .collect(Collectors.joining("&"));
    }
}
