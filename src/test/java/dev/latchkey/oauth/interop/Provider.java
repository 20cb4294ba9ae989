package dev.latchkey.oauth.interop;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The one service that all the apps sign in with. It starts when it is first needed. */
final class Provider {
    static final String FULL_NAME = "Zoë Nguyễn";

    /** Here, because the service's settings name it. */
    static final App MCP_SERVER = new App();

    private static Staff staff;

    private Provider() {}

    static synchronized Staff staff() {
        if (staff == null) {
            Service service = new Setup()
                    .set("OAUTH_ALLOWED_HOSTS", "127.0.0.1")
                    .set("OAUTH_DYNAMIC_CLIENTS", true)
                    .set("OAUTH_RESOURCES", MCP_SERVER.url("/mcp"))
                    .set("OAUTH_SCOPES", "notes:read")
                    .start();
            staff = new Staff(service, Person.firstAdmin(service).api());
        }
        return staff;
    }

    static String issuer() {
        return staff().service().api().baseUrl();
    }

    static Registration register(String type, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(Map.of("name", "Orders", "type", type));
        body.putAll(fields);
        JsonNode client =
                staff().root().post("/v1/admin/clients", body).expect(201).at("data");
        return new Registration(
                client.required("client_id").asText(),
                client.path("client_secret").asText(""));
    }

    /** Signed in through the API, and in no browser. */
    static Login user(String... roles) {
        Person person = Person.stranger(staff().service());
        staff().create(person, Map.of("password", Person.PASSWORD, "full_name", FULL_NAME, "roles", List.of(roles)))
                .expect(201);
        return person.signIn();
    }
}
