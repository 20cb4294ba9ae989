package dev.latchkey.web.fuzz;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.signin.social.provider.Visit;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;

/** The routes under /v1 whose example is not enough. */
final class ApiRecipes {
    private ApiRecipes() {}

    static void addTo(Recipes recipes) {
        recipes.add("POST /v1/admin/clients", ApiRecipes::client);
        recipes.add("PATCH /v1/admin/clients/{client_id}", ApiRecipes::client);
        recipes.add(
                "POST /v1/admin/signing-keys/{kid}/revoke",
                (world, sample) -> sample.by(new Caller(PathIds.admin(world))));
        recipes.add("POST /v1/admin/master-key/rotate", (world, sample) -> Staff.awaitMasterKey(world.staff.root()));
        for (String answer : List.of("accept", "decline")) {
            recipes.add(
                    "POST /v1/invitations/" + answer,
                    (world, sample) -> sample.json(
                            Map.of("token", world.invite(world.user().person()).token())));
        }
        // The resolver has no record.
        for (String api : List.of("POST /v1", "POST /v1/admin")) {
            recipes.add(
                    api + "/organizations/{id}/domains/{domain_id}/verify", (world, sample) -> sample.refusedWith(400));
        }
        recipes.add(
                "GET /v1/auth/sso",
                (world, sample) -> sample.query(
                        "email",
                        world.customer().address(),
                        "redirect_uri",
                        world.outside.url() + "/app",
                        "code_challenge",
                        Visit.challengeOf(App.VERIFIER),
                        "code_challenge_method",
                        "S256"));
        recipes.add("GET /v1/auth/sso/{connection}/callback", (world, sample) -> {
            Reply away =
                    sample.caller.get("/v1/auth/sso?email=" + world.customer().address());
            String state = Forms.decode(away.expect(302).header("Location")).get("state");
            // The issuer grants nothing.
            sample.query("state", state, "code", "the-code", "iss", world.outside.url())
                    .refusedWith(302);
        });
    }

    private static void client(World world, Sample sample) {
        sample.json(App.fields(
                "grant_types", List.of("authorization_code"),
                "scopes", List.of("openid"),
                "resources", List.of(World.RESOURCE),
                "backchannel_logout_uri", world.outside.url(),
                "jwks", OAuthRecipes.publicKeys()));
    }
}
