package dev.latchkey.organization.scim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScimRefusalsIT {
    private final Customer acme = Customer.of(Staff.ofShared());
    private final Api scim = acme.scim();
    private final String ada = acme.address();

    @Test
    void whatIsWrongIsRefusedInScimsWordsAndChangesNothing() {
        String path = "/Users/" + acme.user(ada);
        JsonNode before = scim.get(path).json();
        Stream.of(
                        "",
                        "userName",
                        "userName eq",
                        "userName is 'x'",
                        "shoe eq 'x'",
                        "password eq 'x'",
                        "name eq 'x'",
                        "title[value pr]",
                        "emails[shoe pr]",
                        "active gt true",
                        "meta.created co 'x'",
                        "userName eq '\\u0000'")
                .forEach(filter -> Customer.expectRefusal(acme.search("/Users", filter), 400, "invalidFilter"));
        Map.of(
                        "{'op':'add','path':'shoe','value':'x'}", "invalidPath",
                        "{'op':'add','path':'emails[type eq','value':'x'}", "invalidPath",
                        "{'op':'add','path':'active','value':'maybe'}", "invalidValue",
                        "{'op':'add','path':'emails','value':[7]}", "invalidValue",
                        "{'op':'remove','path':'userName'}", "invalidValue",
                        "{'op':'remove'}", "noTarget",
                        "{'op':'move','path':'title','value':'x'}", "invalidSyntax",
                        "{'op':'replace','path':'id','value':'x'}", "mutability")
                .forEach((wrong, keyword) -> Customer.expectRefusal(
                        acme.patch(path, "{'op':'add','path':'title','value':'Chief'}," + wrong), 400, keyword));
        Stream.of("{", "[]", "{}", "{\"Operations\":[],\"x\":\"\\u0000\"}")
                .forEach(body -> Customer.expectRefusal(scim.patch(path, body), 400, "invalidSyntax"));
        Customer.expectRefusal(scim.post("/Users", "{}"), 400, "invalidValue");
        Customer.expectRefusal(
                scim.put(path, Map.of("userName", ada, "ims", Collections.nCopies(201, Map.of("value", "x")))),
                400,
                "invalidValue");
        Customer.expectRefusal(acme.create("x".repeat(257) + ada), 400, "invalidValue");
        Customer.expectRefusal(acme.create("no address"), 400, "invalidValue");
        Customer.expectRefusal(acme.create(ada.toUpperCase(Locale.ROOT)), 409, "uniqueness");
        Customer.expectRefusal(scim.get("/Users?count=many"), 400, "invalidValue");
        Customer.expectRefusal(scim.get("/Users?filter=%00"), 400, "invalidSyntax");
        Customer.expectRefusal(scim.get("/Users/7"), 404, null);
        Customer.expectRefusal(scim.get("/Shoes"), 404, null);
        Customer.expectRefusal(scim.delete("/Users"), 405, null);
        Customer.expectRefusal(scim.header("Content-Type", "text/plain").put(path, "{}"), 415, null);
        Customer.expectRefusal(scim.put(path, Map.of("userName", ada, "title", "x".repeat(70_000))), 413, null);
        assertThat(Customer.expectRefusal(scim.bearer("wrong").get(path), 401, null)
                        .header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        assertThat(scim.get(path).json()).isEqualTo(before);
    }

    @Test
    void aDatabaseThatGivesUpIsA503InScimsWords() throws SQLException {
        Database database = Staff.ofShared().database();
        try (Connection holder = database.connect();
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("SELECT FROM auth.organizations WHERE id = '"
                    + acme.company().id() + "' FOR UPDATE");
            CompletableFuture<Reply> waiting = CompletableFuture.supplyAsync(() -> acme.create(ada));
            Eventually.holds(() -> assertThat(
                            database.column(
                                    "SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE '%auth.organizations%'"))
                    .isNotEmpty());
            assertThat(Customer.expectRefusal(waiting.join(), 503, null).header("Retry-After"))
                    .isNotNull();
        }
        assertThat(acme.account(ada, "id")).isNull();
    }
}
