package dev.latchkey.organization;

import static org.hamcrest.Matchers.contains;

import dev.latchkey.support.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrganizationJourneyTest {

    @Test
    void anOwnerInvitesSomeoneWhoJoins() {
        Visitor owner = Visitor.admin();
        Visitor guest = Visitor.verified();
        String path = "/v1/organizations/"
                + owner.sends(Map.of("name", "Acme"))
                        .post("/v1/organizations")
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("data.id");
        guest.asks().get(path).then().statusCode(404);

        owner.sends(Map.of("email", guest.email()))
                .post(path + "/invitations")
                .then()
                .statusCode(201);
        guest.sends(Map.of("token", Visitor.token(guest.email(), "invitation")))
                .post("/v1/invitations/accept")
                .then()
                .statusCode(200);

        guest.asks().get(path + "/members").then().body("data.role", contains("member", "owner"));
    }
}
