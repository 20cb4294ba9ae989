package dev.latchkey.access.captcha;

import dev.latchkey.platform.http.Outbound;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

@Singleton
public record CaptchaConfig(
        Optional<String> secret, Optional<String> siteKey, List<String> hostnames, List<String> actions, String url)
        implements SettingsGroup {
    @Inject
    CaptchaConfig(Settings settings) {
        this(
                settings.optional("TURNSTILE_SECRET"),
                settings.optional("TURNSTILE_SITE_KEY"),
                settings.list("TURNSTILE_HOSTNAMES", name -> name.toLowerCase(Locale.ROOT)),
                settings.list("TURNSTILE_ACTIONS", Function.identity()),
                settings.url("TURNSTILE_URL").orElse("https://challenges.cloudflare.com"));
    }

    HttpRequest.Builder siteverify(Map<String, String> form) {
        return Outbound.postForm(url + "/turnstile/v0/siteverify", form);
    }
}
