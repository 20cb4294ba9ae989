package dev.latchkey.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * Begins each migration by locking every table and view that it names, all or none. Taken one by one as it ran, its locks
 * would deadlock with the requests of the replicas that are still serving.
 */
public class MigrationLocks extends BaseCallback {
    private static final Pattern NAME = Pattern.compile("\\bauth\\.(\\w+)");

    /**
     * It lets go well within the second after which PostgreSQL looks for a deadlock and fails a request. What was busy
     * comes first in the next try, and the first may be awaited longer, as nothing else is held meanwhile.
     */
    private static final String LOCK = """
            DO $$
            DECLARE
                wanted regclass[] := ARRAY(
                    SELECT oid FROM pg_class
                    WHERE relnamespace = 'auth'::regnamespace AND relkind IN ('r', 'p', 'v') AND relname = ANY ('{%s}')
                    ORDER BY relkind DESC, oid);
                usual text := current_setting('lock_timeout');
                relation regclass;
            BEGIN
                LOOP
                    BEGIN
                        SET LOCAL lock_timeout = '400ms';
                        FOREACH relation IN ARRAY wanted LOOP
                            EXECUTE 'LOCK TABLE ' || relation;
                            SET LOCAL lock_timeout = '50ms';
                        END LOOP;
                        EXIT;
                    EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
                        wanted := relation || array_remove(wanted, relation);
                        PERFORM pg_sleep(0.2);
                    END;
                END LOOP;
                PERFORM set_config('lock_timeout', usual, true);
            END $$
            """;

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
        try (Statement statement = context.getConnection().createStatement()) {
            statement.execute(LOCK.formatted(namesIn(context.getMigrationInfo().getScript())));
        } catch (IOException | SQLException e) {
            throw new FlywayException(e.getMessage(), e);
        }
    }

    private static String namesIn(String script) throws IOException {
        String path = "/db/migration/" + script.substring(script.lastIndexOf('/') + 1);
        try (InputStream file = Objects.requireNonNull(MigrationLocks.class.getResourceAsStream(path), path)) {
            return NAME.matcher(new String(file.readAllBytes(), UTF_8))
                    .results()
                    .map(name -> name.group(1))
                    .collect(Collectors.joining(","));
        }
    }
}
