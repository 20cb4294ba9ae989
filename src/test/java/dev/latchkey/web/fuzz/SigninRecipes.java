package dev.latchkey.web.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import java.util.List;
import java.util.Map;

/** The pages that lead to a session, and those behind mailed links. Each sample has a person of its own. */
final class SigninRecipes {
    private SigninRecipes() {}

    static void addTo(Recipes recipes) {
        addSignin(recipes);
        addLinks(recipes);
        recipes.add("GET /signup/verify", (world, sample) -> sample.query("login_hint", "ada@example.com"));
        recipes.add("POST /signup/verify", (world, sample) -> {
            Person person = Person.stranger(world.service());
            person.signUp(Map.of()).expect(201);
            sample.query("login_hint", person.email())
                    .shownForm("code", person.mail("").code());
        });
    }

    private static void addSignin(Recipes recipes) {
        recipes.add(
                "POST /signin",
                (world, sample) -> sample.shownForm("email", world.newUser().email()));
        recipes.add("GET /signin/social", (world, sample) -> sample.query("code", null, "error", null));
        recipes.add("POST /signin/passkey", (world, sample) -> {
            SoftKey key = SoftKey.of(world.newUser());
            JsonNode options =
                    world.service().api().post("/v1/auth/passkey/options").at("data");
            sample.jsonIn("credential", key.get(options), JsonNode::toString).fields("credential", null);
        });
        recipes.add(
                "GET,POST /signin/reactivate",
                (world, sample) -> sample.query("login_hint", deactivated(world).email()));
        recipes.add("GET /signin/link/code", (world, sample) -> sample.query("login_hint", "ada@example.com"));
        recipes.add("POST /signin/link/code", (world, sample) -> {
            Person person = world.newUser().person();
            sample.query("login_hint", person.email())
                    .shownForm("code", Links.magicMail(person).code());
        });
        recipes.add("POST /signin/link/reactivate", (world, sample) -> {
            Person person = deactivated(world);
            sample.fields(
                    "email", person.email(), "code", Links.magicMail(person).code(), "remember_me", "true");
        });
        recipes.add("GET /signin/second-factor", (world, sample) -> sample.caller.holding("second_factor", "any"));
        for (String path : List.of("/signin/second-factor", "/pages/second-factor")) {
            recipes.add("POST " + path, (shared, sample) -> {
                World world = shared.another();
                String code = world.turnOnSecondFactor();
                String token = world.signInByLink(world.user().userId()).text("data.mfa_token");
                sample.fields("mfa_token", token, "code", code, "trust_device", "true");
            });
        }
    }

    private static void addLinks(Recipes recipes) {
        recipes.add("GET,POST /pages/verify-email", (world, sample) -> {
            Person person = Person.stranger(world.service());
            person.signUp(Map.of()).expect(201);
            byLink(sample, person.mail("").token());
        });
        recipes.add(
                "GET,POST /pages/reset-password",
                (world, sample) ->
                        byLink(sample, Links.resetMail(world.newUser().person()).token()));
        recipes.add(
                "GET,POST /pages/magic-link",
                (world, sample) -> byLink(sample, world.magicLink(world.newAccount(Person.stranger(world.service())))));
        recipes.add(
                "GET,POST /pages/invitation",
                (world, sample) -> byLink(
                        sample.by(world.browser()),
                        world.invite(world.user().person()).token()));
        recipes.add(
                "POST /pages/invitation",
                (world, sample) -> sample.by(world.browser())
                        .fields("token", world.invite(world.user().person()).token(), "decision", "decline"));
        recipes.add("POST /pages/invitation/signup", (world, sample) -> {
            String token = world.invite(Person.stranger(world.service())).token();
            sample.formIn(sample.caller.get("/pages/invitation?token=" + token));
        });
    }

    private static void byLink(Sample sample, String token) {
        if (sample.route.isRead()) {
            sample.query("token", token);
        } else {
            sample.formIn(sample.caller.get(sample.path() + "?token=" + token));
        }
    }

    private static Person deactivated(World world) {
        Login login = world.newUser();
        login.api()
                .post("/v1/users/me/deactivate", Map.of("password", Person.PASSWORD))
                .expect(200);
        return login.person();
    }
}
