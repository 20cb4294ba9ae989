package dev.latchkey.organization.invitation;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes a name that anyone may have chosen fit for our mail: short, in quotes, and nothing that a mail program links. */
final class StrangersText {
    private static final int LONGEST = 60;
    private static final Pattern PLAIN_ADDRESS = Pattern.compile("[\\w.+-]+@[a-z0-9.-]+");

    private StrangersText() {}

    static String quoted(String name) {
        String plain = unlinked(Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Cf}\\p{Cc}]", "")
                .replaceAll("[\"“”„‟«»]", "'")
                .replaceAll("\\p{Z}+", " "));
        return "“"
                + (plain.codePointCount(0, plain.length()) > LONGEST
                        ? plain.substring(0, plain.offsetByCodePoints(0, LONGEST)) + "…"
                        : plain)
                + "”";
    }

    /** A mailbox may be named like a web address. */
    static String address(String email) {
        return PLAIN_ADDRESS.matcher(email).matches() ? email : unlinked(email);
    }

    private static String unlinked(String text) {
        return text.replaceAll("(?<=\\S)[.。](?=[\\p{L}\\p{N}])", "[.]").replaceAll(":(?=\\S)", "[:]");
    }
}
