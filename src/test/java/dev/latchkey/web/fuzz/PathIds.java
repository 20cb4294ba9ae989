package dev.latchkey.web.fuzz;

import dev.latchkey.organization.Company;
import dev.latchkey.organization.scim.Customer;
import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.util.Map;

/** Makes what a path's parameter names, which the segment before it tells. */
final class PathIds {
    private PathIds() {}

    static String of(World world, Route route, String parameter) {
        String before = route.path().substring(0, route.path().indexOf("/{" + parameter + "}"));
        return switch (before.substring(before.lastIndexOf('/') + 1)) {
            case "organizations", "sso" -> world.company().id();
            case "organization-roles" -> Company.role(world.staff).text("data.id");
            case "members" -> member(world);
            case "invitations" ->
                before.contains("{")
                        ? within(world, "/invitations", Map.of("email", Person.uniqueName() + "@example.com"))
                        : world.invite(world.user().person()).id();
            case "domains" -> within(world, "/domains", Map.of("domain", Person.uniqueName() + ".test"));
            case "scim-tokens", "tokens" -> within(world, "/scim-tokens", Map.of());
            case "scim-groups", "groups", "Groups" -> world.customer().group();
            case "Users" -> world.customer().user(world.customer().address());
            case "Schemas" -> Customer.ENTERPRISE;
            case "ResourceTypes" -> "User";
            case "clients" -> world.newApp().id();
            case "grants" -> connectedApp(world).text("data.0.client_id");
            case "apps" -> connectedApp(world).text("data.0.id");
            case "requests" -> world.waitingRequest();
            case "sessions" -> world.signInByLink(world.user().userId()).text("data.session.id");
            case "trusted-devices", "devices" -> trustedDevice(world);
            case "passkeys" -> passkey(world);
            case "providers", "social" -> "google";
            case "signing-keys" ->
                admin(world).get("/v1/admin/signing-keys").expect(200).text("data.0.id");
            case "console" -> "app.js";
            case ".well-known" -> "openid-configuration";
            case "{name}" -> "prefix";
            default -> throw new AssertionError("Say in PathIds what {" + parameter + "} names");
        };
    }

    /** Signed in anew, as the key of an earlier token may have been revoked. */
    static Api admin(World world) {
        return Person.firstAdmin(world.service()).api();
    }

    private static String within(World world, String collection, Map<String, String> body) {
        return world.created(world.company().adminPath(collection), body);
    }

    private static String member(World world) {
        String id = world.newAccount(Person.stranger(world.service()));
        world.staff
                .root()
                .post(world.company().adminPath("/members"), Map.of("user_id", id))
                .expect(201);
        return id;
    }

    private static Reply connectedApp(World world) {
        world.tokens();
        return world.user().api().get("/v1/users/me/grants").expect(200);
    }

    private static String trustedDevice(World world) {
        String code = world.turnOnSecondFactor();
        String token = world.signInByLink(world.user().userId()).text("data.mfa_token");
        world.service()
                .api()
                .post("/v1/auth/mfa/verify", Map.of("mfa_token", token, "code", code, "trust_device", true))
                .expect(200);
        return world.user().api().get("/v1/users/me/trusted-devices").text("data.0.id");
    }

    private static String passkey(World world) {
        SoftKey.of(world.user());
        return world.user().api().get("/v1/users/me/passkeys").text("data.0.id");
    }
}
