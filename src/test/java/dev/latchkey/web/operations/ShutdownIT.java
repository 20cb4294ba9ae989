package dev.latchkey.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ShutdownIT {
    private static final String LONG_WAITS = """
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND wait_event_type = 'Lock' AND query_start < now() - interval '2 seconds'
            """;

    @Test
    void aSmallPoolDoesNotDeadlockAndSigtermFinishesARequestInFlight() throws SQLException {
        Service service = new Setup()
                .set("DATABASE_POOL_SIZE", 2)
                .set("SHUTDOWN_DELAY", "1s")
                .start();
        Api management = new Api("http://localhost:" + service.setup().get("MANAGEMENT_PORT"));
        assertThat(Parallel.outcomes(
                        50, i -> Person.verified(service).refresh().api().post("/v1/users/me/signout")))
                .containsOnlyKeys("200");
        Login login = Person.verified(service);
        assertThat(outcomesWhenEveryConnectionReadsTheKeys(service, login)).containsOnlyKeys("200");

        try (Connection blocker = service.database().connect()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("SELECT FROM auth.sessions FOR UPDATE");
            CompletableFuture<Reply> inFlight =
                    CompletableFuture.supplyAsync(login::tryRefresh, work -> new Thread(work).start());
            Eventually.holds(
                    () -> assertThat(service.database().count("SELECT count(*) FROM pg_locks WHERE NOT granted"))
                            .isPositive());

            new Thread(service::close).start();
            Eventually.holds(() -> management.get("/q/health/ready").expect(503));
            Eventually.holds(() -> assertThat(service.log()).contains("Waiting for HTTP requests to complete"));
            blocker.rollback();

            inFlight.join().expect(200);
        }
        assertThat(service.awaitExit()).isIn(0, 143);
    }

    /** Both are held there until the copy of the master key is too old, so that each has to read that as well. */
    private static Map<String, Long> outcomesWhenEveryConnectionReadsTheKeys(Service service, Login login)
            throws SQLException {
        AtomicBoolean isLocked = new AtomicBoolean(true);
        try (Connection blocker = service.database().connect()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("LOCK TABLE auth.signing_keys");
            CompletableFuture<Map<String, Long>> outcomes = CompletableFuture.supplyAsync(
                    () -> Parallel.outcomes(2, i -> lastReplyWhile(isLocked, login)), work -> new Thread(work).start());
            Eventually.holds(
                    () -> assertThat(service.database().count(LONG_WAITS)).isEqualTo(2));
            isLocked.set(false);
            blocker.rollback();
            return outcomes.join();
        }
    }

    private static Reply lastReplyWhile(AtomicBoolean goesOn, Login login) {
        Reply reply = login.me();
        while (goesOn.get()) {
            reply = login.me();
        }
        return reply;
    }
}
