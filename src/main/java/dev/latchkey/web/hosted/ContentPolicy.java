package dev.latchkey.web.hosted;

import dev.latchkey.platform.crypto.Digests;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page's Content-Security-Policy: nothing but our own files, and what that one page is allowed besides. */
final class ContentPolicy {

    private static final Pattern ORIGIN = Pattern.compile("https?://[\\w.-]+(:[0-9]+)?(?=[/?#]|$)");

    private final Map<String, Set<String>> sources = new LinkedHashMap<>();

    ContentPolicy() {
        allow("default-src", "'none'");
        Stream.of("style-src", "script-src", "img-src", "connect-src", "form-action")
                .forEach(directive -> allow(directive, "'self'"));
        allow("img-src", "data:");
        allow("base-uri", "'none'");
        allow("frame-ancestors", "'none'");
    }

    void allowOriginOf(String directive, String url) {
        Matcher origin = ORIGIN.matcher(url);
        if (origin.lookingAt()) {
            allow(directive, origin.group());
        }
    }

    void allowInlineStyle(String css) {
        allow("style-src", "'sha256-" + Base64.getEncoder().encodeToString(Digests.sha256(css)) + "'");
    }

    /** Chrome and Safari hold every redirect after a post to {@code form-action}, the other site's own ones too. */
    void letFormsLeadAway() {
        sources.remove("form-action");
    }

    String header() {
        return sources.entrySet().stream()
                .map(directive -> directive.getKey() + " " + String.join(" ", directive.getValue()))
                .collect(Collectors.joining("; "));
    }

    private void allow(String directive, String source) {
        sources.computeIfAbsent(directive, name -> new LinkedHashSet<>()).add(source);
    }
}
