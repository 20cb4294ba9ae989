package dev.latchkey.platform.paging;

import java.util.List;
import java.util.function.Function;

/** The body of a successful reply that is a list. */
public record Page<T>(boolean success, List<T> data, PaginationMeta meta) {
    public static <T> Page<T> of(List<T> items, PageRequest request, long total) {
        return new Page<>(true, items, new PaginationMeta(request.page(), request.limit(), total, null));
    }

    public <R> Page<R> map(Function<T, R> view) {
        return new Page<>(success, data.stream().map(view).toList(), meta);
    }

    /** This page, with the rows that were read for its ids. */
    public <R> Page<R> with(List<R> items) {
        return new Page<>(success, items, meta);
    }

    /** A page of a short list that is at hand. */
    public static <T> Page<T> within(List<T> all, PageRequest request) {
        return of(all.stream().skip(request.offset()).limit(request.limit()).toList(), request, all.size());
    }
}
