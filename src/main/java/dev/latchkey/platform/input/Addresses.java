package dev.latchkey.platform.input;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads IP addresses and networks from text, without ever asking DNS. */
public final class Addresses {
    private static final Pattern LITERAL = Pattern.compile("[0-9a-fA-F:.]{2,45}");

    private Addresses() {}

    public static Optional<InetAddress> address(String text) {
        byte[] bytes = LITERAL.matcher(text).matches() ? Inet.parseInetAddressToBytes(text) : null;
        try {
            // This also turns an IPv4 address in IPv6 form into plain IPv4.
            return bytes == null ? Optional.empty() : Optional.of(InetAddress.getByAddress(bytes));
        } catch (UnknownHostException wrongLength) {
            return Optional.empty();
        }
    }

    /** A CIDR range, or one address. */
    public static CidrAddress network(String text) {
        String[] parts = text.split("/", 2);
        String rule = "must be an IP address or a range such as 10.0.0.0/8";
        InetAddress address = address(parts[0]).orElseThrow(() -> new IllegalArgumentException(rule));
        int bits = address.getAddress().length * Byte.SIZE;
        if (parts.length == 2 && (!parts[1].matches("[0-9]{1,3}") || Integer.parseInt(parts[1]) > bits)) {
            throw new IllegalArgumentException(rule);
        }
        return CidrAddress.create(address, parts.length == 2 ? Integer.parseInt(parts[1]) : bits);
    }
}
