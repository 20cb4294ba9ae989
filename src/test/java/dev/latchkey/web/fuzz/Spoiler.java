package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Staff;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to spoil a right request. Each changes one part, so that the checks of the others let it through. */
final class Spoiler {
    private static final List<String> ANY_PAGE_READS =
            List.of("return_to", "login_hint", "ui_locales", "prompt", "done");
    private static final List<String> COOKIES =
            List.of("access", "refresh", "device", "journey", "second_factor", "signup", "verifier");
    private static final List<String> HEADERS = List.of(
            "Accept", "Accept-Language", "User-Agent", "Origin", "Sec-Fetch-Site", "X-Forwarded-For", "If-None-Match");
    private static final List<String> TYPES = List.of(
            "application/json",
            "application/scim+json;charset=utf-16",
            Sample.FORM,
            Sample.FORM + ";charset=none",
            "multipart/form-data",
            "multipart/form-data; boundary=x",
            "text/plain",
            "/",
            ";=");

    private final OddValues odd;

    Spoiler(OddValues odd) {
        this.odd = odd;
    }

    /** They apply to any sample that is made as this one was. */
    List<Consumer<Sample>> waysFor(Sample right) {
        List<Consumer<Sample>> ways = new ArrayList<>(List.of(this::spoilHeader, this::spoilBody));
        right.ids.keySet().forEach(name -> ways.add(sample -> sample.ids.put(name, oddId())));
        right.query.keySet().forEach(name -> ways.add(sample -> spoil(sample.query, name)));
        right.form.keySet().forEach(name -> ways.add(sample -> spoil(sample.form, name)));
        if (right.json != null) {
            Stream.concat(
                            pointersIn(right.json, ""),
                            right.optionalJsonFields.stream().map(name -> "/" + name))
                    .distinct()
                    .forEach(pointer -> ways.add(sample -> spoil(sample.json, JsonPointer.compile(pointer))));
        }
        if (right.route.documented().isEmpty()) {
            ways.add(sample -> sample.query.put(odd.oneOf(ANY_PAGE_READS), odd.near("/account?done=x")));
        }
        return ways;
    }

    private String oddId() {
        return odd.chance(0.3) ? Staff.NOBODY : OddValues.escaped(odd.text());
    }

    private void spoil(Map<String, String> fields, String name) {
        String right = fields.get(name);
        fields.put(name, right != null && odd.chance(0.1) ? null : odd.near(Objects.requireNonNullElse(right, "")));
    }

    private void spoil(JsonNode root, JsonPointer pointer) {
        JsonNode right = root.at(pointer);
        JsonNode value = right.isTextual() && odd.chance(0.5) ? TextNode.valueOf(odd.near(right.asText())) : odd.json();
        if (right.isMissingNode() && odd.chance(0.2)) {
            value = Api.JSON.createArrayNode().add(value);
        }
        JsonNode parent = root.at(pointer.head());
        if (parent instanceof ArrayNode array) {
            array.set(pointer.last().getMatchingIndex(), value);
        } else if (odd.chance(0.1)) {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), value);
        }
    }

    private void spoilHeader(Sample sample) {
        String text = odd.text();
        String printable = text.replaceAll("[^ -~]", "%ff");
        if (odd.chance(0.3)) {
            String basic = "Basic " + Base64.getEncoder().encodeToString((text + ":" + odd.text()).getBytes(UTF_8));
            sample.headers.put("Authorization", odd.oneOf(List.of(printable, "Bearer " + printable, basic)));
        } else if (odd.chance(0.5)) {
            sample.headers.put("Cookie", Caller.COOKIE_PREFIX + odd.oneOf(COOKIES) + "=" + printable);
        } else {
            sample.headers.put(odd.oneOf(HEADERS), printable);
        }
    }

    private void spoilBody(Sample sample) {
        byte[] right = sample.body();
        if (right == null || right.length == 0) {
            sample.bytes(odd.oneOf(TYPES), odd.json().toString().getBytes(UTF_8));
        } else if (odd.chance(0.3)) {
            sample.bytes(odd.oneOf(TYPES), right);
        } else if (odd.chance(0.4)) {
            sample.bytes = odd.damaged(right);
        } else {
            String text = new String(right, UTF_8);
            List<String> bodies = List.of("", odd.json().toString(), text + "&" + text, text + "%", text + odd.text());
            sample.bytes = odd.oneOf(bodies).getBytes(UTF_8);
        }
    }

    private static Stream<String> pointersIn(JsonNode node, String at) {
        Stream<String> names = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(String::valueOf)
                : node.propertyStream().map(Map.Entry::getKey);
        return names.flatMap(
                name -> Stream.concat(Stream.of(at + "/" + name), pointersIn(node.at("/" + name), at + "/" + name)));
    }
}
