package dev.latchkey.access.token;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The part of a user's {@code app_metadata} that tokens carry. */
@Singleton
public record MetadataClaim(List<String> keys) implements SettingsGroup {

    public static final String NAME = "app_metadata";

    @Inject
    MetadataClaim(Settings settings) {
        this(settings.list("JWT_METADATA_KEYS", key -> key));
    }

    /** Nothing while no key is listed. */
    public Optional<ObjectNode> of(String appMetadataJson) {
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Parser.JSON.readValue(appMetadataJson, ObjectNode.class).retain(keys));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("PostgreSQL gave jsonb that is not JSON", e);
        }
    }

    private static final class Parser {
        static final ObjectMapper JSON = new ObjectMapper();
    }
}
