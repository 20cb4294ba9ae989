package dev.latchkey.web.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * No malformed or boundary request gets a 5xx, and each reply fits the reference. {@code -Dlatchkey.fuzz=20000} is the
 * long run.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FuzzIT {
    private static final int USUAL_REQUESTS = 2000;
    private static final int REQUESTS = Integer.getInteger("latchkey.fuzz", USUAL_REQUESTS);
    private static final long SEED = Long.getLong("latchkey.seed", 1);

    private static Outside outside;
    private static Service service;

    private final OddValues odd = new OddValues(new Random(SEED));

    @BeforeAll
    static void start() throws IOException, JOSEException {
        outside = new Outside();
        service = outside.configure(new Setup())
                .set("ORGANIZATION_CREATION", "anyone")
                .set("OAUTH_DYNAMIC_CLIENTS", true)
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
        outside.close();
    }

    @Test
    @Order(1)
    void noPartOfARightRequestCanBeSpoiledIntoAServerError() throws IOException {
        List<Route> routes = Route.unreleasedOrHidden();
        Setup ownSigninPage = service.setup().replica().set("OAUTH_LOGIN_URL", outside.url() + "/signin");
        try (Service headless = ownSigninPage.start()) {
            World world = World.of(service, headless, outside);
            RouteWalk walk = new RouteWalk(world, odd, Math.max(1, REQUESTS / USUAL_REQUESTS));

            walk.through(routes);

            System.out.printf(
                    "Seed %d, %d routes in turn, replies by status: %s%n", SEED, routes.size(), walk.statuses());
            assertThat(walk.faults()).isEmpty();
            assertThat(walk.statuses()).containsKeys(200, 201, 303, 400, 401, 404);
            assertThat(service.log() + headless.log()).doesNotContain(" ERROR ");
        }
    }

    /** Last, as it changes whatever it finds. */
    @Test
    @Order(2)
    void noRandomRequestGetsAServerError() {
        Map<Integer, Integer> statuses = new RandomRun(odd, outside).sendTo(service, REQUESTS);

        System.out.printf("Seed %d, at random, replies by status: %s%n", SEED, statuses);
        assertThat(statuses.keySet()).contains(200, 201, 400, 404).allMatch(status -> status < 500);
        assertThat(service.log()).doesNotContain(" ERROR ");
    }
}
