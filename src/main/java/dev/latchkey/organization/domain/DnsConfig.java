package dev.latchkey.organization.domain;

import dev.latchkey.platform.input.Addresses;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

@Singleton
record DnsConfig(Optional<Server> server) implements SettingsGroup {
    private static final Pattern WITH_PORT = Pattern.compile("(?:\\[(.+)]|([0-9.]+))(?::([0-9]+))?");

    @Inject
    DnsConfig(Settings settings) {
        this(settings.optional("DNS_SERVER", DnsConfig::parse));
    }

    static Server parse(String text) {
        Matcher parts = WITH_PORT.matcher(text);
        String host = parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : text;
        if (Addresses.address(host).isEmpty()) {
            throw new IllegalArgumentException("must be an IP address, with a port if that is not 53");
        }
        return new Server(
                host,
                parts.matches() && parts.group(3) != null ? SettingParsers.integer(parts.group(3), 1, 65_535) : 53);
    }

    record Server(String host, int port) {}
}
