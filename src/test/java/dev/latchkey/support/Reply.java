package dev.latchkey.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;

/** An HTTP reply. Paths into its JSON are dotted: {@code data.user.id}, {@code data.0.name}. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String body() {
        return new String(response.body(), UTF_8);
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        try {
            return Api.JSON.readTree(response.body());
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    /** Fails if there is nothing at the path, so that a misspelt one cannot pass for null or false. */
    public JsonNode at(String path) {
        JsonNode node = json().at("/" + path.replace('.', '/'));
        assertThat(node.isMissingNode()).as("%s is missing from %s", path, this).isFalse();
        return node;
    }

    /** Any scalar as text; null for JSON's null. */
    public String text(String path) {
        return at(path).asText(null);
    }

    /** The items of an array of scalars. */
    public List<String> texts(String path) {
        return at(path).valueStream().map(JsonNode::asText).toList();
    }

    /** One field of each item in an array. */
    public List<String> each(String path, String field) {
        return at(path).valueStream()
                .map(item -> item.required(field).asText(null))
                .toList();
    }

    /** The error's code, ours or OAuth's. For a page, or a reply that is no error, its status. */
    public String outcome() {
        if (status() < 400 || isPage()) {
            return String.valueOf(status());
        }
        return text(at("error").isTextual() ? "error" : "error.code");
    }

    public boolean isPage() {
        return String.valueOf(header("Content-Type")).startsWith("text/html");
    }

    public Reply expect(int status) {
        assertThat(status()).as("%s", this).isEqualTo(status);
        return this;
    }

    public Reply expectError(int status, String code) {
        expect(status);
        assertThat(text("success")).isEqualTo("false");
        assertThat(text("error.code")).as("%s", this).isEqualTo(code);
        return this;
    }

    /** A 400 that names exactly these fields. */
    public Reply expectInvalid(String... fields) {
        expectError(400, "VALIDATION_ERROR");
        assertThat(each("error.details", "field")).as("%s", this).containsOnly(fields);
        return this;
    }

    @Override
    public String toString() {
        return response.request().method() + " " + response.uri().getRawPath() + " -> " + status() + " " + body();
    }
}
