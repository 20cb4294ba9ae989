package dev.latchkey.web;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;

import dev.latchkey.support.Person;
import dev.latchkey.support.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebJourneyTest {
    @Test
    void aMailedLinkOpensAPageWhoseButtonWorksOnce() {
        String token = Visitor.token(Visitor.signUp(), "verify-email");
        given().queryParam("token", token)
                .get("/pages/verify-email")
                .then()
                .statusCode(200)
                .body(containsString("<form"));

        Map<String, String> form = Map.of("token", token, "password", Person.PASSWORD);
        given().formParams(form).post("/pages/verify-email").then().statusCode(200);
        given().formParams(form).post("/pages/verify-email").then().statusCode(400);
    }

    @Test
    void theRootLinksToWhatDevModeAdds() {
        given().get("/").then().body(containsString("/dev/inbox"), containsString("/console"), containsString("/docs"));
    }
}
