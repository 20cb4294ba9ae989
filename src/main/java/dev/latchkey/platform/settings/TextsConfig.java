package dev.latchkey.platform.settings;

import dev.latchkey.platform.text.OwnTexts;
import dev.latchkey.platform.text.Texts;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;

@Singleton
record TextsConfig(OwnTexts texts) implements SettingsGroup {

    private static final String NAME = "TEXTS_DIR";

    @Inject
    TextsConfig(Settings settings) {
        this(settings.optional(NAME, text -> OwnTexts.read(Path.of(text), problem -> settings.problem(NAME, problem)))
                .orElse(OwnTexts.NONE));
    }

    void use(@Observes @Priority(StartOrder.SETTINGS) StartupEvent start) {
        Texts.use(texts);
    }
}
