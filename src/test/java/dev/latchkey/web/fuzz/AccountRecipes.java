package dev.latchkey.web.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Person;
import dev.latchkey.support.Uploads;
import java.util.List;
import java.util.Map;
import org.jboss.aerogear.security.otp.Totp;

/** The pages under /account that need more than their own form, filled in. */
final class AccountRecipes {
    private static final String TEAM = " /account/organizations/{id}";

    private AccountRecipes() {}

    static void addTo(Recipes recipes) {
        addProfile(recipes);
        addWaysIn(recipes);
        recipes.add("POST" + TEAM + "/sso", (world, sample) -> sample.shownForm("enforced", null));
        // The resolver has no record.
        recipes.add("POST" + TEAM + "/domains/{domain}", (world, sample) -> sample.refusedWith(400));
        recipes.add(
                "POST" + TEAM + "/leave",
                (world, sample) -> sample.by(Caller.browserOf(world.company().add(world.newUser(), "member"))));
        recipes.add(
                "POST" + TEAM + "/delete",
                (world, sample) -> sample.shownForm(
                        "confirmation",
                        world.user().api().get(world.company().path("")).text("data.slug")));
    }

    private static void addProfile(Recipes recipes) {
        recipes.add("POST /account/data/delete", (world, sample) -> sample.shownForm("confirmation", "DELETE"));
        recipes.add("POST /account/phone", (world, sample) -> sample.shownForm("phone", "+14155552671"));
        // No text is sent here, so no code is right.
        recipes.add(
                "POST /account/phone/verify",
                (world, sample) -> sample.shownForm("code", "123456").refusedWith(400));
        recipes.add(
                "POST /account/profile/picture",
                (world, sample) -> sample.bytes(Uploads.TYPE, Uploads.form("image", Uploads.png(100))));
        recipes.add("POST /account/email/verify", (world, sample) -> {
            Person moved = Person.stranger(world.service());
            world.user()
                    .api()
                    .post("/v1/users/me/email", Map.of("new_email", moved.email(), "password", Person.PASSWORD))
                    .expect(200);
            sample.shownForm("code", moved.mail("").code());
        });
    }

    private static void addWaysIn(Recipes recipes) {
        recipes.add("GET /account/providers", (world, sample) -> sample.query("linked", null, "error", null));
        recipes.add("POST /account/passkeys/add", (world, sample) -> {
            SoftKey key = new SoftKey(world.service().api().baseUrl(), "EC");
            JsonNode credential = key.create(SoftKey.creationOptions(world.user()));
            sample.jsonIn("credential", credential, JsonNode::toString).fields("credential", null);
        });
        recipes.add("POST /account/second-factor/enable", (world, sample) -> {
            String secret = world.setUpSecondFactor();
            sample.fields("secret", secret, "code", new Totp(secret).now());
        });
        for (String page : List.of("off", "codes", "new-codes")) {
            recipes.add("GET,POST /account/second-factor/" + page, (world, sample) -> world.turnOnSecondFactor());
        }
    }
}
