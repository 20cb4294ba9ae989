package dev.latchkey.oauth.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The scopes that mean something to Latchkey. Any other is an application's own, and is only passed on. */
public final class Scopes {
    public static final String OPENID = "openid";
    public static final String PROFILE = "profile";
    public static final String EMAIL = "email";
    public static final String PHONE = "phone";
    public static final String GROUPS = "groups";
    public static final String ORGANIZATION = "organization";
    public static final String OFFLINE_ACCESS = "offline_access";

    /** Makes a client's token the user's own, with all their rights on the API. */
    public static final String ACCOUNT = "account";

    /** What a client may ask for unless it is told otherwise. */
    public static final List<String> STANDARD = List.of(OPENID, PROFILE, EMAIL, PHONE, GROUPS, OFFLINE_ACCESS);

    private static final Pattern FORM = Pattern.compile("[!#-\\[\\]-~]{1,200}");

    private Scopes() {}

    public static boolean isBuiltIn(String scope) {
        return STANDARD.contains(scope) || scope.equals(ACCOUNT) || scope.equals(ORGANIZATION);
    }

    /** RFC 6749, section 3.3. */
    public static String check(String scope) {
        if (!FORM.matcher(scope).matches()) {
            throw new IllegalArgumentException(
                    "must list scopes of 1 to 200 ASCII characters, with no space, quote or backslash");
        }
        if (scope.contains(",") && Arrays.stream(scope.split(",", -1)).anyMatch(Scopes::isBuiltIn)) {
            throw new IllegalArgumentException("must list each scope by itself, and not joined by commas");
        }
        return scope;
    }

    public static List<String> split(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
