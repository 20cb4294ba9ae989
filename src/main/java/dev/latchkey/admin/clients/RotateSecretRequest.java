package dev.latchkey.admin.clients;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.settings.SettingParsers;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record RotateSecretRequest(
        @Schema(
                implementation = Object.class,
                description =
                        "How long the old secret still works: seconds, or a duration such as 15m. By default 24h.")
        @Nullable
        JsonNode grace) {

    Duration graceOrDefault() {
        String text = grace == null || grace.isNull() ? null : Objects.toString(grace.textValue(), grace.toString());
        Duration given = QueryValues.parse("grace", text, SettingParsers::duration);
        return Objects.requireNonNullElse(given, Duration.ofDays(1));
    }
}
