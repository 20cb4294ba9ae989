package dev.latchkey.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A platform admin of one service, and the shortest ways to the people and things that a test needs. */
public record Staff(Service service, Api root) {
    public static final String NOBODY = "00000000-0000-4000-8000-000000000000";
    public static final int GLOBAL_LIMIT = 150;

    private static final AtomicInteger ADDRESSES = new AtomicInteger();
    private static Service own;

    public static Staff ofShared() {
        return of(Service.shared());
    }

    /** For tests that touch everyone. It also throttles, and cleans up every second. */
    public static synchronized Staff ofOwnService() {
        if (own == null) {
            own = new Setup()
                    .set("THROTTLE_ENABLED", true)
                    .set("THROTTLE_LIMIT", 1000)
                    .set("THROTTLE_GLOBAL_LIMIT", GLOBAL_LIMIT)
                    .set("CLEANUP_INTERVAL", "1s")
                    .set("ORGANIZATION_CREATION", "anyone")
                    .set("RETENTION_LOGIN_HISTORY", "10d")
                    .start();
        }
        return of(own);
    }

    private static Staff of(Service service) {
        return new Staff(service, from(newAddress(), Person.firstAdmin(service).api()));
    }

    public static String newAddress() {
        int number = ADDRESSES.incrementAndGet();
        return "10.66." + (100 + number / 100) + "." + (100 + number % 100);
    }

    public static Api from(String address, Api api) {
        return api.header("X-Forwarded-For", address);
    }

    public static String pathOf(Login login) {
        return "/v1/admin/users/" + login.userId();
    }

    public static String tomorrow() {
        return Instant.now()
                .plus(1, ChronoUnit.DAYS)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
    }

    public static void rotateMasterKey(Api root) {
        root.post("/v1/admin/master-key/rotate").expect(200);
        awaitMasterKey(root);
    }

    public static void awaitMasterKey(Api root) {
        Eventually.holds(() -> assertThat(root.get("/v1/admin/master-key").text("data.remaining"))
                .isEqualTo("0"));
    }

    public Database database() {
        return service.database();
    }

    public Reply create(Person person, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.put("email", person.email());
        return root.post("/v1/admin/users", body);
    }

    /** Signed in, with these roles. */
    public Login user(String... roles) {
        Person person = Person.stranger(service);
        create(person, Map.of("password", Person.PASSWORD, "roles", List.of(roles)))
                .expect(201);
        return person.signIn();
    }

    public Login holding(String... permissions) {
        return user(role(permissions).text("data.name"));
    }

    public Reply role(String... permissions) {
        return root.post("/v1/admin/roles", Map.of("name", Person.uniqueName(), "permissions", List.of(permissions)))
                .expect(201);
    }

    public String roleId(String name) {
        return database().value("SELECT id FROM auth.roles WHERE name::text = ?", name);
    }

    public Reply issue(String userId, String type) {
        return root.post("/v1/admin/tokens/issue", Map.of("user_id", userId, "type", type));
    }

    public static Reply makeKey(Api maker, String... permissions) {
        return maker.post("/v1/admin/api-keys", Map.of("name", "Back end", "permissions", List.of(permissions)));
    }

    public Api using(Reply key) {
        return service.api().bearer(key.expect(201).text("data.key"));
    }

    /** The audited actions on a target, newest first. */
    public List<String> audited(String targetId) {
        return root.get("/v1/admin/system-audit?target_id=" + targetId).each("data", "action");
    }
}
