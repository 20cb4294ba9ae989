package dev.latchkey.web.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Contract;
import dev.latchkey.support.Person;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Makes right requests: from the reference's example or the page's own form, and from a recipe where there is one. */
final class Samples {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
    private static final Pattern FOR_STRANGERS = Pattern.compile("/(signin|signup|forgot-password|pages|console).*");

    /** These end or use up something that other routes need, so each of their samples gets a world to itself. */
    private static final Pattern WEARING = Pattern.compile(String.join(
            "|",
            "POST /account/(signout|password|email/verify|data/de.*|passkeys/.*|sessions/.*/end|devices/.*)",
            ".* /account/second-factor/.*",
            "POST /account/organizations/(new|\\{id}/(leave|delete|scim/tokens.*))",
            "POST /v1/organizations",
            "DELETE .*/organizations/\\{id}",
            "(POST|DELETE) .*/(scim-tokens|trusted-devices).*",
            ".* /oauth/logout.*"));

    private final Recipes recipes = new Recipes();
    private final World shared;

    Samples(World shared) {
        this.shared = shared;
        ApiRecipes.addTo(recipes);
        OAuthRecipes.addTo(recipes);
        ScimRecipes.addTo(recipes);
        AccountRecipes.addTo(recipes);
        SigninRecipes.addTo(recipes);
    }

    Set<String> namedRoutes() {
        return recipes.routes();
    }

    boolean mayBeSpent(Route route) {
        return !route.isRead() || route.path().matches("/oauth/(logout|continue)|.*/callback");
    }

    List<Supplier<Sample>> of(Route route) {
        List<BiConsumer<World, Sample>> own = recipes.of(route);
        return own.isEmpty()
                ? List.of(() -> make(route, (world, sample) -> {}))
                : own.stream()
                        .<Supplier<Sample>>map(recipe -> () -> make(route, recipe))
                        .toList();
    }

    private Sample make(Route route, BiConsumer<World, Sample> recipe) {
        World world = WEARING.matcher(route.toString()).matches() ? shared.another() : shared;
        Sample sample = new Sample(route, callerOf(world, route));
        PARAMETER
                .matcher(route.path())
                .results()
                .forEach(name -> sample.ids.put(name.group(1), PathIds.of(world, route, name.group(1))));
        if (route.path().contains("/sso")) {
            world.connectSso();
        }
        route.queryNames().forEach(name -> sample.query.put(name, null));
        route.documented().ifPresent(operation -> fromReference(world, sample, operation));
        recipe.accept(world, sample);
        return route.readsStream() && sample.body() == null ? sample.shownForm() : sample;
    }

    private static Caller callerOf(World world, Route route) {
        if (route.path().startsWith("/scim/")) {
            return new Caller(world.directory());
        }
        Optional<String> access = route.documented().map(Contract.Operation::access);
        if (access.isEmpty()) {
            return FOR_STRANGERS.matcher(route.path()).matches() ? world.stranger() : world.browser();
        }
        return switch (access.get()) {
            case "public" -> world.stranger();
            case "signed-in" -> new Caller(world.user().api());
            default -> new Caller(world.staff.root());
        };
    }

    private static void fromReference(World world, Sample sample, Contract.Operation operation) {
        operation
                .json()
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("in").asText().equals("query"))
                .forEach(parameter -> sample.query.put(parameter.get("name").asText(), null));
        JsonNode body = operation.jsonBody();
        if (body.isMissingNode()) {
            return;
        }
        ObjectNode json = Api.JSON.createObjectNode();
        body.path("example")
                .propertyStream()
                .forEach(field -> json.set(
                        field.getKey(),
                        real(world, field.getKey())
                                .<JsonNode>map(json::textNode)
                                .orElse(field.getValue())));
        sample.json(json).optionalJsonFields = Contract.resolve(body.get("schema"))
                .path("properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    /** In place of an example's value that names nothing here, or could be used only once. */
    private static Optional<String> real(World world, String field) {
        return Optional.ofNullable(
                switch (field) {
                    case "name" -> Person.uniqueName();
                    case "email" -> Person.uniqueName() + "@example.com";
                    case "domain" -> Person.uniqueName() + ".test";
                    case "url", "issuer" -> world.outside.url();
                    case "user_id", "owner_id" -> world.newAccount(Person.stranger(world.service()));
                    case "organization_id" -> world.company().id();
                    default -> null;
                });
    }
}
