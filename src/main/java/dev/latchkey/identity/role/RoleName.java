package dev.latchkey.identity.role;

import dev.latchkey.platform.error.ApiException;
import java.util.regex.Pattern;

/** The rule for the name of a role. It has no separators, as names are written in lists. */
public final class RoleName {
    private static final Pattern FORM = Pattern.compile("[\\p{L}\\p{M}\\p{N} _.:-]{1,64}");

    private RoleName() {}

    public static void check(String name) {
        if (!FORM.matcher(name).matches()) {
            throw ApiException.invalid("name", "must be at most 64 letters, digits, spaces or any of _ . : -");
        }
    }
}
