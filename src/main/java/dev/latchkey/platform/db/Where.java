package dev.latchkey.platform.db;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A WHERE clause that is built from optional filters. Conditions are constants; values are always bound. */
public final class Where {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\?");
    private final StringJoiner conditions = new StringJoiner(" AND ");
    private final List<Object> arguments = new ArrayList<>();

    /** No conditions yet, for a statement in which those of a subquery come first. */
    public static Where ofSubquery(Where inner) {
        Where outer = new Where();
        outer.arguments.addAll(inner.arguments);
        return outer;
    }

    public Where and(String condition, Object... values) {
        conditions.add("(" + condition + ")");
        arguments.addAll(List.of(values));
        return this;
    }

    /** Adds a condition with one placeholder, unless its value is null. */
    public Where andIfGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    public String clause() {
        return conditions.length() == 0 ? " " : " WHERE " + conditions + " ";
    }

    /** The conditions for Panache, which numbers its placeholders. */
    public String hql() {
        AtomicInteger number = new AtomicInteger();
        return PLACEHOLDER.matcher(conditions.toString()).replaceAll(mark -> "?" + number.incrementAndGet());
    }

    /** The clause's values, followed by those of what comes after it. */
    public Object[] arguments(Object... following) {
        return Stream.concat(arguments.stream(), Arrays.stream(following)).toArray();
    }
}
