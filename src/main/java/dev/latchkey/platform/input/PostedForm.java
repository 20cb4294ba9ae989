package dev.latchkey.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A form that a browser posts. Quarkus's own parser would answer a broken escape with a 500. */
public final class PostedForm {
    private static final int USUAL_KIB = 8;
    private static final Pattern UNREADABLE = Pattern.compile("%00|\\x00|%(?!\\p{XDigit}{2})");

    private final List<String> pairs;

    private PostedForm(List<String> pairs) {
        this.pairs = pairs;
    }

    public static PostedForm read(InputStream body) {
        return read(body, USUAL_KIB);
    }

    /** A query has the same encoding. */
    public static PostedForm of(String form) {
        if (UNREADABLE.matcher(form).find()) {
            throw ApiException.invalid("form", "must not hold a NUL character or a broken % escape");
        }
        return new PostedForm(List.of(form.split("&", -1)));
    }

    public static PostedForm read(InputStream body, int maxKib) {
        try {
            byte[] bytes = Bodies.readAtMost(body, maxKib * 1024 + 1);
            if (bytes.length > maxKib * 1024) {
                throw new ApiException(ErrorCode.PAYLOAD_TOO_LARGE, "A form may be at most " + maxKib + " KiB.");
            }
            return of(new String(bytes, UTF_8));
        } catch (IOException e) {
            throw new ApiException(ErrorCode.VALIDATION_ERROR, "The form did not arrive whole.");
        }
    }

    /** Empty if the field is absent. */
    public String text(String name) {
        return Objects.requireNonNullElse(textOrNull(name), "");
    }

    public @Nullable String textOrNull(String name) {
        return texts(name).stream().findFirst().orElse(null);
    }

    /** Every value of a field that may be repeated. */
    public List<String> texts(String name) {
        String start = name + "=";
        return pairs.stream()
                .filter(pair -> pair.startsWith(start))
                .map(pair -> URLDecoder.decode(pair.substring(start.length()), UTF_8))
                .toList();
    }

    /** The same fields, with everything escaped that an address cannot hold. */
    public String asQuery() {
        return pairs.stream()
                .map(pair -> Arrays.stream(pair.split("=", 2))
                        .map(half -> URLEncoder.encode(URLDecoder.decode(half, UTF_8), UTF_8))
                        .collect(Collectors.joining("=")))
                .collect(Collectors.joining("&"));
    }
}
