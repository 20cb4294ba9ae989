package dev.latchkey.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** An empty database on the one embedded PostgreSQL that all tests share. Tests move time by changing its rows. */
public record Database(int port, String name, String user) {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static EmbeddedPostgres server;

    public static synchronized Database create() {
        if (server == null) {
            server = startServer();
        }
        String name = "test_" + COUNT.incrementAndGet();
        new Database(server.getPort(), "postgres", "postgres").execute("CREATE DATABASE " + name);
        return new Database(server.getPort(), name, "postgres");
    }

    static EmbeddedPostgres startServer() {
        try {
            return EmbeddedPostgres.builder().setLocaleConfig("locale", "C").start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return "postgresql://" + user + "@127.0.0.1:" + port + "/" + name;
    }

    public void execute(String sql, Object... arguments) {
        column(sql, arguments);
    }

    /** The first column of each row, as text. */
    public List<String> column(String sql, Object... arguments) {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            List<String> values = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public String value(String sql, Object... arguments) {
        List<String> values = column(sql, arguments);
        assertThat(values).as(sql).hasSize(1);
        return values.get(0);
    }

    public int count(String sql, Object... arguments) {
        return Integer.parseInt(value(sql, arguments));
    }

    /** Every row of every table as text, with binary columns readable where they hold text. */
    public String dump() {
        return dump(".");
    }

    /** Of the tables whose names have this pattern. */
    public String dump(String tables) {
        return column("SELECT tablename FROM pg_tables WHERE schemaname = 'auth' AND tablename ~ ?", tables).stream()
                .flatMap(table -> column("SELECT t::text FROM auth." + table + " t").stream())
                .collect(Collectors.joining("\n"));
    }

    /** Strings bind to any type here, so that an id needs no cast. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + port + "/" + name
                + "?stringtype=unspecified&options=-c%20bytea_output=escape&user=" + user);
    }
}
