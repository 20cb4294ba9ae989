package dev.latchkey.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Database;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Release 1 keeps serving while this build migrates their database and serves beside it. */
class RollingUpdateIT {
    private static final String SHAPE = """
            SELECT table_name || '.' || column_name || ' ' || udt_name FROM information_schema.columns WHERE table_schema = 'auth'
            UNION SELECT oid::regprocedure::text FROM pg_proc WHERE pronamespace = 'auth'::regnamespace
            """;
    private static final String MUST_BE_GIVEN = """
            SELECT table_name || '.' || column_name FROM information_schema.columns
            WHERE table_schema = 'auth' AND is_nullable = 'NO' AND column_default IS NULL
            """;

    @Test
    void migrationsTakeNothingAwayAndAskForNothingNew() throws IOException {
        Database released = ReleaseOne.database();
        Database today = Service.shared().database();
        List<String> tables = released.column("SELECT tablename FROM pg_tables WHERE schemaname = 'auth'");

        assertThat(today.column(SHAPE)).containsAll(released.column(SHAPE));
        assertThat(today.column(MUST_BE_GIVEN))
                .filteredOn(column -> tables.contains(column.split("\\.")[0]))
                .isSubsetOf(released.column(MUST_BE_GIVEN));
    }

    @Test
    void aMigrationGivesWayToARequestThatItWouldDeadlock() throws IOException, SQLException {
        Setup setup = ReleaseOne.setup();
        String waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted AND relation = 'auth.sessions'::regclass"
                + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        try (Connection request = setup.database().connect();
                Statement statement = request.createStatement()) {
            request.setAutoCommit(false);
            statement.execute("SELECT FROM auth.sessions");
            try (Service today = setup.launch()) {
                Eventually.holds(
                        () -> assertThat(setup.database().count(waiting)).isPositive());
                // Past the migration's own look for a deadlock, so that the request would be the one to fail.
                statement.execute("SELECT pg_sleep(1.1)");

                statement.execute("UPDATE auth.users SET city = city WHERE false");
                request.commit();

                today.awaitReady();
            }
        }
    }

    @Test
    void bothServeTheSamePeopleAndReleaseOneCanStartAgain() {
        Path jar = Tools.require(
                "Release 1 (.ci/run builds it)",
                Optional.of(Path.of("target/release-1/target/quarkus-app/quarkus-run.jar"))
                        .filter(Files::exists));
        Setup setup = new Setup();
        try (Service old = setup.start(jar)) {
            Login login = Person.verified(old);
            try (Service today = setup.replica().start()) {
                for (Service service : List.of(today, old, today, old)) {
                    service.api()
                            .bearer(login.accessToken())
                            .get("/v1/users/me")
                            .expect(200);
                    login = new Login(
                            login.person(),
                            service.api().post("/v1/auth/refresh", Map.of("refresh_token", login.refreshToken())));
                    Person.firstAdmin(service)
                            .api()
                            .post("/v1/admin/roles", Map.of("name", Person.uniqueName()))
                            .expect(201);
                }
                Person newcomer = Person.stranger(today);
                newcomer.signUp(Map.of()).expect(201);
                new Person(old, newcomer.email()).verify().person().signIn();
                for (Service service : List.of(today, old)) {
                    assertThat(Person.firstAdmin(service)
                                    .api()
                                    .get("/v1/admin/system-audit/verify")
                                    .text("data.valid"))
                            .isEqualTo("true");
                }
            }
            try (Service restarted = setup.replica().start(jar)) {
                restarted.api().bearer(login.accessToken()).get("/v1/users/me").expect(200);
            }
        }
    }
}
