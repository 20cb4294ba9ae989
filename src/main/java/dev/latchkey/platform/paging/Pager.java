package dev.latchkey.platform.paging;

import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** Reads one page, newest first, of any table or view that has {@code created_at} and {@code id}. */
@ApplicationScoped
public class Pager {
    private static final String ORDER = "ORDER BY created_at DESC, id DESC LIMIT ? OFFSET ?";

    private final Sql sql;

    Pager(Sql sql) {
        this.sql = sql;
    }

    public <T> Page<T> page(String columns, String table, Where where, PageRequest request, Function<Row, T> reader) {
        String select = "SELECT " + columns + " FROM " + table + where.clause() + ORDER;
        List<T> items = sql.list(select, reader, where.arguments(request.limit(), request.offset()));
        return Page.of(items, request, count(table, where));
    }

    /** Like {@link #page}, with cursors: a page reached by one costs the same at any depth. */
    public <T> Page<T> log(String columns, String table, Where where, LogPageRequest request, Function<Row, T> reader) {
        return log(columns, table, where, request, reader, () -> count(table, where));
    }

    /** For rows whose number is kept somewhere, and need not be counted. */
    public <T> Page<T> log(
            String columns,
            String table,
            Where where,
            LogPageRequest request,
            Function<Row, T> reader,
            LongSupplier total) {
        int limit = request.limit();
        Cursor after = request.cursor == null || request.cursor.isEmpty() ? null : Cursor.parse(request.cursor);
        if (after != null) {
            where.and("(created_at, id) < (?, ?)", after.createdAt(), after.id());
        }
        // One row more than asked for tells whether a next page exists.
        List<Map.Entry<Cursor, T>> rows = sql.list(
                "SELECT " + columns + " FROM " + table + where.clause() + ORDER,
                row -> Map.entry(new Cursor(row.instant("created_at"), row.uuid("id")), reader.apply(row)),
                where.arguments(limit + 1, after == null ? request.offset() : 0));
        String next = rows.size() > limit ? rows.get(limit - 1).getKey().text() : null;
        PaginationMeta meta = after == null
                ? new PaginationMeta(request.page(), limit, total.getAsLong(), next)
                : new PaginationMeta(null, limit, null, next);
        return new Page<>(
                true, rows.stream().limit(limit).map(Map.Entry::getValue).toList(), meta);
    }

    /**
     * A page of the ids that a search finds. They are gathered before they are sorted, or the planner might walk all rows by
     * age to find a rare one.
     */
    public Page<String> gathered(String table, Where where, LogPageRequest request) {
        String found = "(SELECT id, created_at FROM " + table + where.clause() + "OFFSET 0) found";
        return log("id, created_at", found, Where.ofSubquery(where), request, row -> row.text("id"));
    }

    public long count(String table, Where where) {
        return sql.one("SELECT count(*) FROM " + table + where.clause(), row -> row.number("count"), where.arguments());
    }
}
