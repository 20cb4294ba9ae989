package dev.latchkey.signin.social;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.latchkey.signin.social.provider.Identity;
import jakarta.ws.rs.core.Cookie;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a browser brings back from a provider. {@code user} is Apple's unsigned note of the person's name. */
public record Callback(
        @Nullable String state,
        @Nullable String code,
        @Nullable String error,
        @Nullable String user,
        Map<String, Cookie> cookies) {
    boolean isCancelled() {
        return "access_denied".equals(error) || "user_cancelled_authorize".equals(error);
    }

    Identity.Details names(ObjectMapper mapper) {
        try {
            JsonNode name =
                    mapper.readTree(Objects.requireNonNullElse(user, "")).path("name");
            return new Identity.Details(
                    null,
                    name.path("firstName").textValue(),
                    name.path("lastName").textValue(),
                    null);
        } catch (JsonProcessingException e) {
            return Identity.Details.NONE;
        }
    }
}
