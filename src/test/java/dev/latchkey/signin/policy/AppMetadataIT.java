package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static dev.latchkey.signin.policy.Policies.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.transfer.Importer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppMetadataIT {
    private static final String LIMITS = "{\"seats\":null,\"tiers\":[1,null,{\"a\":2.5,\"b\":\"é\"}]}";

    private final Login login = Policies.user();

    @Test
    void onlyAdminsWriteIt() {
        Map<String, Object> body = Map.of("app_metadata", Map.of("plan", "pro"));
        assertThat(login.me().at("data.app_metadata")).hasToString("{}");

        login.api().patch("/v1/users/me", body).expectInvalid("app_metadata");
        Person.stranger(SERVICE).signUp(body).expectInvalid("app_metadata");
        assertThat(STAFF.create(Person.stranger(SERVICE), body).text("data.app_metadata.plan"))
                .isEqualTo("pro");
        STAFF.root().patch(Staff.pathOf(login), body).expect(200);
        login.api()
                .patch("/v1/users/me", Map.of("metadata", Map.of("plan", "gold")))
                .expect(200);

        assertThat(login.me().text("data.app_metadata.plan")).isEqualTo("pro");
        assertThat(write("null").expect(200).at("data.app_metadata")).hasToString("{}");
        write("[]").expectInvalid("app_metadata");
        write("{\"a\":\"" + "x".repeat(16 * 1024) + "\"}").expectInvalid("app_metadata");
    }

    @Test
    void aTokenCarriesTheListedKeysAsTheyAre() throws IOException {
        write("{\"plan\":null,\"sub\":\"other\",\"limits\":" + LIMITS + "}").expect(200);

        Login refreshed = login.refresh();

        assertThat(Jwts.claimsOf(refreshed.accessToken()).get("app_metadata"))
                .isEqualTo(Api.JSON.readTree("{\"plan\":null,\"limits\":" + LIMITS + "}"));
        refreshed.me().expect(200);
        assertThat(STAFF.root()
                        .post("/v1/auth/token/introspect", Map.of("token", refreshed.accessToken()))
                        .at("data.app_metadata"))
                .isEqualTo(Jwts.claimsOf(refreshed.accessToken()).get("app_metadata"));
    }

    @Test
    void noTokenCarriesItUnlessKeysAreListed() {
        assertThat(Jwts.claimsOf(Person.verified(Service.shared()).accessToken())
                        .has("app_metadata"))
                .isFalse();
    }

    @Test
    void aCookieLeavesOutWhatWouldNotFit() {
        write("{\"plan\":\"" + "x".repeat(8000) + "\",\"limits\":" + LIMITS + "}")
                .expect(200);

        String cookie = SERVICE.api()
                .header("X-Auth-Mode", "cookie")
                .header("Origin", SERVICE.api().baseUrl())
                .post("/v1/auth/signin", Map.of("email", login.email(), "password", Person.PASSWORD))
                .header("Set-Cookie")
                .split(";")[0];

        assertThat(Jwts.claimsOf(cookie).get("omitted_claims").toString()).contains("app_metadata");
        SERVICE.api().header("Cookie", cookie).get("/v1/users/me").expect(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'user_id': 'auth0|1', 'email': '%s', 'email_verified': true, 'app_metadata': {'plan': 'pro'}}",
                "{'aud': 'authenticated', 'email': '%s', 'raw_app_meta_data': {'plan': 'pro'}}",
                "{'users': [{'localId': 'a1', 'email': '%s', 'customAttributes': '{\\'plan\\': \\'pro\\'}'}]}",
                "email,App Metadata\n%s,'{''plan'':''pro''}'"
            })
    void importsFillIt(String file) {
        String email = Person.stranger(SERVICE).email();

        new Importer(SERVICE, STAFF.root())
                .send(file.replace('\'', '"').formatted(email))
                .expect(200);

        assertThat(SERVICE.database()
                        .value("SELECT app_metadata::text || metadata FROM auth.users WHERE email = ?", email))
                .isEqualTo("{\"plan\": \"pro\"}{}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl"})
    void anExportCarriesItBackIn(String format) {
        write("{\"plan\":\"pro\"}").expect(200);
        String file = STAFF.root()
                .get("/v1/admin/users/export?format=" + format)
                .expect(200)
                .body();
        SERVICE.database().execute("DELETE FROM auth.users WHERE id = ?", login.userId());

        new Importer(SERVICE, STAFF.root()).send(file).expect(200);

        assertThat(login.person().signIn().me().text("data.app_metadata.plan")).isEqualTo("pro");
    }

    private Reply write(String json) {
        return STAFF.root().patch(Staff.pathOf(login), "{\"app_metadata\":" + json + "}");
    }
}
