package dev.latchkey.messaging.mail;

import dev.latchkey.platform.settings.Brand;
import io.quarkus.qute.TemplateData;
import org.jspecify.annotations.Nullable;

/** The {@link Brand}, as a letter's template sees it. */
@TemplateData
public record Look(@Nullable String logoUrl, String button, String buttonText, String link) {

    static Look of(Brand brand) {
        return new Look(brand.logoUrl().orElse(null), brand.background(), brand.text(), brand.onLight());
    }
}
