package dev.latchkey.oauth;

import static org.hamcrest.Matchers.is;

import dev.latchkey.support.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OAuthJourneyTest {
    private static final String CALLBACK = "http://localhost:3000/callback";

    @Test
    void devModesClientSignsSomeoneInUntilTheyTakeThatBack() {
        Visitor ada = Visitor.verified();
        Map<String, String> cookies = new HashMap<>(Map.of("__Host-latchkey_refresh", ada.refreshToken()));
        Response consent = RestAssured.given()
                .cookies(cookies)
                .queryParams(
                        "response_type",
                        "code",
                        "client_id",
                        "dev-client",
                        "redirect_uri",
                        CALLBACK,
                        "scope",
                        "openid email")
                .get("/oauth/authorize");
        cookies.putAll(consent.cookies());
        String back = RestAssured.given()
                .cookies(cookies)
                .formParams(Forms.hiddenIn(consent.asString()))
                .redirects()
                .follow(false)
                .post("/oauth/consent")
                .then()
                .statusCode(303)
                .extract()
                .header("Location");

        String token = RestAssured.given()
                .auth()
                .preemptive()
                .basic("dev-client", "only-for-dev-mode-client-secret")
                .formParams(
                        "grant_type",
                        "authorization_code",
                        "code",
                        Forms.decode(back).get("code"),
                        "redirect_uri",
                        CALLBACK)
                .post("/oauth/token")
                .then()
                .statusCode(200)
                .extract()
                .path("access_token");

        RequestSpecification app = RestAssured.given().header("Authorization", "Bearer " + token);
        app.get("/oauth/userinfo").then().statusCode(200).body("email", is(ada.email()));
        app.get("/v1/users/me").then().statusCode(401);
        ada.asks().delete("/v1/users/me/grants/dev-client").then().statusCode(200);
        app.get("/oauth/userinfo").then().statusCode(401);
    }
}
