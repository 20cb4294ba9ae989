package dev.latchkey.platform.db;

import dev.latchkey.platform.error.DatabaseFailures;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a repository's conditional statements, joins and bulk work, and the reads that must be one round trip. Inside a
 * transaction it shares Hibernate's connection, so flush an entity before a statement that should see it.
 *
 * <p>Arguments may be instants, durations (cast with {@code ?::interval}), collections (as {@code text[]}) and enums
 * (as their lower-case names).
 */
@ApplicationScoped
public class Sql {
    /**
     * The connection whose rows this thread is reading. A reader may need a statement of its own, as one that decrypts
     * does. If it took a second connection, as many readers as the pool has connections would wait for one another.
     */
    private static final ThreadLocal<@Nullable Connection> IN_USE = new ThreadLocal<>();

    private final ConnectionSource connections;
    private final PooledConnections pooled;

    Sql(ConnectionSource connections, PooledConnections pooled) {
        this.connections = connections;
        this.pooled = pooled;
    }

    public <T> List<T> list(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return run(statement, arguments, false, reading(reader));
    }

    /**
     * For the hot paths: a statement that does no harm if it runs twice. Its connection is not tried first, which saves a
     * round trip; if that was cut or is read-only, the statement runs again on one that is.
     */
    public <T> Optional<T> firstRepeatable(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return run(statement, arguments, true, reading(reader)).stream().findFirst();
    }

    public <T> Optional<T> first(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return list(statement, reader, arguments).stream().findFirst();
    }

    /** For a statement that always gives a row. */
    public <T> T one(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return first(statement, reader, arguments).orElseThrow();
    }

    public boolean exists(String statement, @Nullable Object... arguments) {
        return first(statement, row -> true, arguments).isPresent();
    }

    /** Returns the number of rows changed. */
    public int update(String statement, @Nullable Object... arguments) {
        return run(statement, arguments, false, PreparedStatement::executeUpdate);
    }

    /** Waits for a lock that all replicas share, and holds it until the transaction ends. */
    public void lock(String name) {
        exists("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", "latchkey." + name);
    }

    private <T> T run(String statement, @Nullable Object[] arguments, boolean isRepeatable, Execution<T> execution) {
        boolean isAlone = !Transactions.isOpen();
        Connection held = IN_USE.get();
        if (isAlone && held != null) {
            try {
                return execute(held, statement, arguments, execution);
            } catch (SQLException e) {
                throw new SqlFailure(e);
            }
        }
        if (isAlone && connections.hasStricterDefault()) {
            // Only a transaction can choose its isolation.
            return Transactions.call(() -> run(statement, arguments, false, execution));
        }
        boolean mayRepeat = isRepeatable && isAlone;
        try (Connection connection = connections.open(!mayRepeat)) {
            try {
                return execute(connection, statement, arguments, execution);
            } catch (SQLException e) {
                if (!mayRepeat || !anotherConnectionMayDo(e)) {
                    throw e;
                }
            }
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
        return run(statement, arguments, false, execution);
    }

    private <T> T execute(Connection connection, String statement, @Nullable Object[] arguments, Execution<T> execution)
            throws SQLException {
        Connection before = IN_USE.get();
        IN_USE.set(connection);
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (int i = 0; i < arguments.length; i++) {
                prepared.setObject(i + 1, toJdbc(arguments[i]));
            }
            return execution.apply(prepared);
        } catch (SQLException e) {
            pooled.noteFailure(e);
            throw e;
        } finally {
            IN_USE.set(before);
        }
    }

    private static boolean anotherConnectionMayDo(SQLException failure) {
        return DatabaseFailures.isReadOnly(failure)
                || (DatabaseFailures.isLostConnection(failure) && !PooledConnections.isSilence(failure));
    }

    private static <T> Execution<List<T>> reading(Function<Row, T> reader) {
        return prepared -> {
            try (ResultSet results = prepared.executeQuery()) {
                List<T> values = new ArrayList<>();
                Row row = new Row(results);
                while (results.next()) {
                    values.add(reader.apply(row));
                }
                return values;
            }
        };
    }

    private static @Nullable Object toJdbc(@Nullable Object argument) {
        if (argument instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        if (argument instanceof Duration duration) {
            return duration.toMillis() + " milliseconds";
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> String.valueOf(toJdbc(item))).toArray(String[]::new);
        }
        return argument instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : argument;
    }

    private interface Execution<T> {
        T apply(PreparedStatement prepared) throws SQLException;
    }
}
