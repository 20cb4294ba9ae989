package dev.latchkey.oauth.protocol;

import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.platform.network.AddressGuard;
import dev.latchkey.platform.network.AllowedHosts;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code dynamicAccess} is what a client that registered itself may ask for. */
@Singleton
public record OAuthConfig(
        Optional<String> loginUrl,
        Optional<String> clientsFile,
        Duration refreshLifetime,
        boolean allowsDynamicClients,
        Access dynamicAccess,
        AddressGuard guard)
        implements SettingsGroup {
    @Inject
    OAuthConfig(Settings settings) {
        this(
                settings.optional("OAUTH_LOGIN_URL", OAuthConfig::pageUrl),
                settings.optional("OAUTH_CLIENTS_FILE"),
                settings.duration("OAUTH_REFRESH_EXPIRATION", Duration.ofDays(30)),
                settings.flag("OAUTH_DYNAMIC_CLIENTS", false),
                new Access(
                        Stream.of(
                                        Scopes.STANDARD,
                                        List.of(Scopes.ORGANIZATION),
                                        settings.list("OAUTH_SCOPES", Scopes::check))
                                .flatMap(List::stream)
                                .distinct()
                                .toList(),
                        settings.list("OAUTH_RESOURCES", Resources::check)),
                new AddressGuard(AllowedHosts.read(settings, "OAUTH_ALLOWED_HOSTS")));
        if (dynamicAccess.has(Scopes.ACCOUNT)) {
            settings.problem("OAUTH_SCOPES", "must not list account, which is only for first-party clients");
        }
        if (dynamicAccess.resources().contains(new TokenConfig(settings).audience())) {
            settings.problem("OAUTH_RESOURCES", "must not list JWT_AUDIENCE");
        }
    }

    /** It may have a query, or a fragment where a single-page app keeps its route. */
    private static String pageUrl(String text) {
        if (Uris.absolute(text.split("#", 2)[0]).isEmpty() || !text.matches("https?://[!-~]+")) {
            throw new IllegalArgumentException("must be an http:// or https:// address");
        }
        return text;
    }
}
