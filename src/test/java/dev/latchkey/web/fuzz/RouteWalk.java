package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Reply;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Sends each route a right request with one part after another spoiled. The right request must work, which shows that
 * the spoiled ones were not all turned away at the door. So a new route is either covered or fails the test.
 */
final class RouteWalk {
    /** Fewer than the wrong guesses that end a code or lock a password. */
    private static final int REFUSALS_PER_SAMPLE = 4;

    private final World world;
    private final Samples samples;
    private final Spoiler spoiler;
    private final int rounds;
    private final Map<Integer, Integer> statuses = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    RouteWalk(World world, OddValues odd, int rounds) {
        this.world = world;
        this.samples = new Samples(world);
        this.spoiler = new Spoiler(odd);
        this.rounds = rounds;
    }

    /** Of the spoiled requests. */
    Map<Integer, Integer> statuses() {
        return statuses;
    }

    List<String> faults() {
        return faults;
    }

    void through(List<Route> routes) {
        assertThat(routes.stream().map(Route::toString)).containsAll(samples.namedRoutes());
        // Revoking a signing key ends every caller's token.
        Comparator<Route> revocationLast =
                Comparator.comparing(route -> route.path().contains("/signing-keys/"));
        for (Route route : routes.stream().sorted(revocationLast).toList()) {
            for (Supplier<Sample> maker : samples.of(route)) {
                note(route, () -> walk(() -> make(route, maker), samples.mayBeSpent(route)));
            }
        }
    }

    private Sample make(Route route, Supplier<Sample> maker) {
        if (route.path().contains("/domains")) {
            world.dropSpareDomains();
        }
        return maker.get();
    }

    private void walk(Supplier<Sample> maker, boolean mayBeSpent) {
        Sample right = maker.get();
        List<Consumer<Sample>> ways = spoiler.waysFor(right);
        int refusals = 0;
        for (int i = 0; i < rounds * ways.size(); i++) {
            Sample spoiled = right.copy();
            ways.get(i % ways.size()).accept(spoiled);
            if ((!isRefused(spoiled) || ++refusals == REFUSALS_PER_SAMPLE) && mayBeSpent) {
                right = maker.get();
                refusals = 0;
            }
        }
        expectWorks(refusals > 0 && mayBeSpent ? maker.get() : right);
    }

    private boolean isRefused(Sample spoiled) {
        int[] status = {0};
        note(spoiled, () -> {
            Reply reply = spoiled.send();
            status[0] = reply.status();
            statuses.merge(reply.status(), 1, Integer::sum);
            assertThat(reply.status()).isLessThan(500);
        });
        return status[0] >= 400;
    }

    private static void expectWorks(Sample right) {
        if (right.isForm()) {
            Reply unreadable =
                    right.copy().bytes(Sample.FORM, "%".getBytes(UTF_8)).send();
            assertThat(unreadable.status()).as("The form is not read").isEqualTo(400);
        }
        Reply reply = right.send();
        if (right.refusal != null) {
            reply.expect(right.refusal);
            return;
        }
        assertThat(reply.status())
                .as("The right request fails: %s %s", right, reply)
                .isLessThan(400);
        assertThat(String.valueOf(reply.header("Location")))
                .as("The right request is turned away: %s", right)
                .doesNotContain("/signin?return_to=", "error=invalid");
    }

    /** Goes on after a fault, so that one run shows them all. */
    private void note(Object what, Runnable step) {
        try {
            step.run();
        } catch (AssertionError | UncheckedIOException fault) {
            String words = String.valueOf(fault.getMessage()).replaceAll("(?s)<head>.*?</head>|<[^>]*>", "");
            faults.add(what + ": " + words.replaceAll("\\s+", " ") + "\n");
        }
    }
}
