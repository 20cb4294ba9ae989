package dev.latchkey.access.token;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The claims of a token whose signature has been verified. */
public record SignedClaims(Map<String, Object> byName) {
    public boolean has(String claim) {
        return byName.get(claim) != null;
    }

    public String text(String claim) {
        return String.valueOf(byName.get(claim));
    }

    /** A single value counts as a list of one, as in {@code aud}. */
    public List<String> texts(String claim) {
        return byName.get(claim) instanceof List<?> values
                ? values.stream().map(String::valueOf).toList()
                : List.of(text(claim));
    }

    public Instant time(String claim) {
        return Instant.ofEpochSecond(Long.parseLong(text(claim)));
    }
}
