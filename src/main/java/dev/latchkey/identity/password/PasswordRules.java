package dev.latchkey.identity.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a new password must be. The rules apply to its NFKC form, which is what gets hashed. */
public final class PasswordRules {
    /** Bcrypt would ignore the rest. It holds under Argon2id too, so that every hash can move back. */
    static final int MAX_BYTES = 72;

    /** The rules that a page can tick off as the password is typed. */
    public static final List<Shape> SHAPES = List.of(
            new Shape("length", "[\\s\\S]{8}", "must have at least 8 characters"),
            new Shape("upper", "\\p{IsUppercase}", "must have an upper-case letter"),
            new Shape("lower", "\\p{IsLowercase}", "must have a lower-case letter"),
            new Shape("digit", "\\p{Nd}", "must have a digit"),
            new Shape(
                    "symbol",
                    "[^\\p{IsUppercase}\\p{IsLowercase}\\p{Nd}]",
                    "must have a symbol or other special character"));

    private PasswordRules() {}

    /** Every rule that the password misses, in words that follow a field's name. */
    public static List<String> missedBy(String typed, String email) {
        String password = normalize(typed);
        List<String> missed = new ArrayList<>();
        if (password.getBytes(UTF_8).length > MAX_BYTES) {
            missed.add("must be at most 72 bytes");
        }
        SHAPES.stream().filter(shape -> !shape.isMetBy(password)).forEach(shape -> missed.add(shape.words()));
        if (CommonPasswords.include(password)) {
            missed.add("must not be a common password");
        }
        if (password.strip().equalsIgnoreCase(email)) {
            missed.add("must not be your email address");
        }
        return missed;
    }

    static String normalize(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC);
    }

    /** Latchkey and Better Auth hash a password's NFKC form; most systems hash it as typed. */
    static Stream<String> spellings(String typed) {
        return Stream.of(normalize(typed), typed).distinct();
    }

    /** A password meets the rule if the pattern is found in it. */
    public record Shape(String name, String pattern, String words) {

        /** JavaScript names Unicode's properties without Java's {@code Is}. */
        public String patternForScript() {
            return pattern.replace("{Is", "{");
        }

        boolean isMetBy(String password) {
            return Pattern.compile(pattern).matcher(password).find();
        }
    }
}
