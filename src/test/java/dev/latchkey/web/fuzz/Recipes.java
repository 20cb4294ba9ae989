package dev.latchkey.web.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** What the routes need that neither the reference nor their own page gives. A route may have several right requests. */
final class Recipes {
    private final Map<String, List<BiConsumer<World, Sample>>> byRoute = new HashMap<>();

    /** {@code routes} is a path after its methods: {@code GET,POST /signin}. */
    void add(String routes, BiConsumer<World, Sample> recipe) {
        String[] halves = routes.split(" ", 2);
        for (String method : halves[0].split(",", -1)) {
            byRoute.computeIfAbsent(method + " " + halves[1], route -> new ArrayList<>())
                    .add(recipe);
        }
    }

    List<BiConsumer<World, Sample>> of(Route route) {
        return byRoute.getOrDefault(route.toString(), List.of());
    }

    Set<String> routes() {
        return byRoute.keySet();
    }
}
