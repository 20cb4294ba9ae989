package dev.latchkey.platform.access;

import java.util.Collection;
import java.util.List;

/** Permissions are strings such as {@code users:read}. {@code users:*} covers a group, and {@code *} covers all. */
public final class Permissions {
    private Permissions() {}

    public static boolean cover(Collection<String> held, String wanted) {
        return held.stream()
                .anyMatch(permission -> permission.equals(wanted)
                        || permission.equals("*")
                        || (permission.endsWith(":*")
                                && wanted.startsWith(permission.substring(0, permission.length() - 1))));
    }

    public static boolean coverAll(Collection<String> held, Collection<String> wanted) {
        return wanted.stream().allMatch(permission -> cover(held, permission));
    }

    /** Whether the first hold all of the others, and more. */
    public static boolean exceed(List<String> held, List<String> others) {
        return coverAll(held, others) && !coverAll(others, held);
    }
}
