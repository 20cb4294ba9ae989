package dev.latchkey.platform.network;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.Addresses;
import io.smallrye.common.net.CidrAddress;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a URL that a user gave from leading into the service's own network. It asks no DNS and opens no connection. */
public final class AddressGuard {
    private static final String URL_RULE =
            "must be an http:// or https:// address of at most 2,000 characters, with no user or fragment";

    /** A host name, or an IP address in its usual spelling: resolvers disagree on {@code 0177.1} and its like. */
    private static final Pattern AUTHORITY = Pattern.compile(
            "(?<host>(?:[\\w-]{1,63}\\.){0,20}[a-z][\\w-]{0,62}\\.?|(?:(?:0|[1-9][0-9]{0,2})\\.){3}(?:0|[1-9][0-9]{0,2})|\\[[0-9a-f:.]+])"
                    + "(?::(?<port>[1-9][0-9]{0,4}))?");

    // Instance fields, as a native image cannot hold an address that was made while it was built.
    private final CidrAddress globalIpv6 = Addresses.network("2000::/3");
    private final List<CidrAddress> reserved = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16")
            .map(Addresses::network)
            .toList();
    private final AllowedHosts allowed;

    public AddressGuard(AllowedHosts allowed) {
        this.allowed = allowed;
    }

    /** Why an address is not permitted, in words that follow "the URL". */
    public String refusal() {
        return "leads to a private, loopback or link-local address that is not in " + allowed.setting();
    }

    /** Refuses what can be seen from the text. A name is judged at each delivery, by the address that it has then. */
    public String checkUrl(@Nullable String typed) {
        return checkUrl("url", typed);
    }

    public String checkUrl(String field, @Nullable String typed) {
        String url = Objects.requireNonNullElse(typed, "").strip();
        Endpoint endpoint = parse(url).orElseThrow(() -> ApiException.invalid(field, URL_RULE));
        String host = endpoint.host();
        Optional<InetAddress> address = literal(host);
        if (address.isEmpty() && host.matches("[0-9.]+|.*:.*")) {
            throw ApiException.invalid(field, URL_RULE);
        }
        if (address.isPresent() && !permits(host, address.get())) {
            throw ApiException.invalid(field, refusal());
        }
        return url;
    }

    /** Whether what is sent there stays private: it is https, or the operator has listed the host. */
    public boolean isConfidential(Endpoint endpoint) {
        return endpoint.isSecure()
                || allowed.names().contains(endpoint.host())
                || literal(endpoint.host())
                        .filter(address -> within(allowed.networks(), address))
                        .isPresent();
    }

    public boolean permits(String host, InetAddress address) {
        boolean isPublic =
                (address instanceof Inet4Address || globalIpv6.matches(address)) && !within(reserved, address);
        return isPublic || allowed.names().contains(host) || within(allowed.networks(), address);
    }

    public static Optional<Endpoint> parse(String url) {
        try {
            URI uri = new URI(new URI(url).toASCIIString());
            String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
            Matcher authority = AUTHORITY.matcher(
                    Objects.requireNonNullElse(uri.getRawAuthority(), "").toLowerCase(Locale.ROOT));
            if (url.length() > 2000
                    || !scheme.matches("https?")
                    || uri.getRawFragment() != null
                    || !authority.matches()) {
                return Optional.empty();
            }
            boolean isSecure = scheme.equals("https");
            int port = Integer.parseInt(Objects.requireNonNullElse(authority.group("port"), isSecure ? "443" : "80"));
            String path = (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                    + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
            String host = authority.group("host").replaceAll("^\\[|[].]$", "");
            return port > 65_535 ? Optional.empty() : Optional.of(new Endpoint(isSecure, host, port, path));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static Optional<InetAddress> literal(String host) {
        return Addresses.address(host.equals("localhost") || host.endsWith(".localhost") ? "127.0.0.1" : host);
    }

    private static boolean within(List<CidrAddress> networks, InetAddress address) {
        return networks.stream().anyMatch(network -> network.matches(address));
    }

    public record Endpoint(boolean isSecure, String host, int port, String path) {}
}
