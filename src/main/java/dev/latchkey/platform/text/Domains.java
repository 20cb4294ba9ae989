package dev.latchkey.platform.text;

import com.ibm.icu.text.IDNA;
import io.quarkus.runtime.annotations.RegisterResources;
import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * International domain names, by IDNA 2008 (UTS 46, non-transitional). The JDK has only IDNA 2003, which turns ß, ς and
 * the joiners into other letters, and so one domain into another. An ASCII name never loads ICU.
 */
@RegisterResources(
        globs = {
            "com/ibm/icu/impl/data/icudata/uts46.nrm",
            "com/ibm/icu/impl/data/icudata/ubidi.icu",
            "com/ibm/icu/impl/data/icudata/uprops.icu"
        })
public final class Domains {
    private static final Pattern DOTS = Pattern.compile("[.\\u3002\\uFF0E\\uFF61]");
    private static final String ENCODED = "xn--";

    private Domains() {}

    public static String of(String email) {
        return email.substring(email.lastIndexOf('@') + 1);
    }

    /** The stored spelling of a whole domain at which there can be mail, with or without an @ before it. */
    public static Optional<String> ofMail(String typed) {
        return TextFormat.EMAIL.clean("a@" + typed.replaceFirst("^@", "")).map(Domains::of);
    }

    /** A domain, or a part of one, in lower case with each international label in its {@code xn--} form. */
    public static Optional<String> toAscii(String typed) {
        StringJoiner labels = new StringJoiner(".");
        for (String label : DOTS.split(typed, -1)) {
            // A joiner where no script calls for one was pasted by accident.
            Optional<String> ascii = encode(label).or(() -> encode(Typing.withoutJoiners(label)));
            if (ascii.isEmpty()) {
                return Optional.empty();
            }
            labels.add(ascii.get());
        }
        return Optional.of(labels.toString());
    }

    /**
     * What IDNA 2003 makes of a stored address or domain, where that differs: release 1 stored it so. It may be another
     * owner's domain, so it must never choose where mail goes, or whose account a proved mailbox opens.
     */
    public static Optional<String> formerSpelling(String stored) {
        int start = stored.lastIndexOf('@') + 1;
        if (stored.indexOf(ENCODED, start) < 0) {
            return Optional.empty();
        }
        String former = DOTS.splitAsStream(stored.substring(start))
                .map(label -> label.startsWith(ENCODED) ? formerLabel(label) : label)
                .collect(Collectors.joining(".", stored.substring(0, start), ""));
        return Optional.of(former).filter(other -> !other.equals(stored));
    }

    private static Optional<String> encode(String label) {
        if (Typing.isAscii(label)) {
            return Optional.of(label.toLowerCase(Locale.ROOT));
        }
        IDNA.Info info = new IDNA.Info();
        String ascii = Icu.UTS46.labelToASCII(label, new StringBuilder(), info).toString();
        return info.hasErrors() ? Optional.empty() : Optional.of(ascii);
    }

    private static String formerLabel(String label) {
        try {
            return IDN.toASCII(Icu.UTS46
                    .labelToUnicode(label, new StringBuilder(), new IDNA.Info())
                    .toString());
        } catch (IllegalArgumentException neverAccepted) {
            return label;
        }
    }

    private static final class Icu {
        static final IDNA UTS46 = IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII
                | IDNA.NONTRANSITIONAL_TO_UNICODE
                | IDNA.USE_STD3_RULES
                | IDNA.CHECK_BIDI
                | IDNA.CHECK_CONTEXTJ);
    }
}
