package dev.latchkey.organization.scim.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of a list. {@code startIndex} counts from 1. */
public record Search(@Nullable Filter filter, int startIndex, int count) {
    static final int MAX_COUNT = 200;
    private static final int USUAL_COUNT = 100;

    /** A number out of range is taken as the nearest in range (RFC 7644, section 3.4.2.4). */
    public static Search of(@Nullable String filter, String startIndex, String count) {
        return new Search(
                filter == null ? null : FilterParser.filter(filter),
                Math.max(1, number("startIndex", startIndex, 1)),
                Math.min(MAX_COUNT, Math.max(0, number("count", count, USUAL_COUNT))));
    }

    private static int number(String name, String text, int usual) {
        if (!text.matches("(-?[0-9]{1,18})?")) {
            throw ScimException.invalidValue(name + " must be a whole number.");
        }
        return text.isEmpty() ? usual : (int) Math.max(-1, Math.min(Integer.MAX_VALUE, Long.parseLong(text)));
    }

    public record Found(List<Resource> page, long total) {}
}
