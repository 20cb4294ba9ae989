package dev.latchkey.oauth.device;

import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.text.TextFormat;
import java.util.Locale;

/** Eight consonants, which spell no word and look like no digit (RFC 8628, section 6.1). */
public record UserCode(String letters) {
    private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";
    private static final int LENGTH = 8;

    static UserCode random(Randomness randomness) {
        return new UserCode(randomness.text(ALPHABET, LENGTH));
    }

    /** In any case, with or without its hyphen. */
    public static UserCode typed(String text) {
        return new UserCode(TextFormat.CODE.clean(text).orElse("").toUpperCase(Locale.ROOT));
    }

    public String shown() {
        return letters.substring(0, LENGTH / 2) + "-" + letters.substring(LENGTH / 2);
    }
}
