package dev.latchkey.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.error.ApiException;
import org.jspecify.annotations.Nullable;

/** The free-form JSON objects that callers keep with us. */
public final class Metadata {
    private static final int MAX_BYTES = 16 * 1024;

    private Metadata() {}

    public static String stored(String field, @Nullable ObjectNode given) {
        String json = given == null ? "{}" : given.toString();
        if (json.getBytes(UTF_8).length > MAX_BYTES) {
            throw ApiException.invalid(field, "must be at most 16 KiB");
        }
        return json;
    }
}
