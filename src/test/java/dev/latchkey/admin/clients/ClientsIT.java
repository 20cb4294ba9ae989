package dev.latchkey.admin.clients;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.webhook.Receiver;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientsIT {
    private static final String CLIENTS = "/v1/admin/clients";
    private static final List<String> OWN_TOKENS = List.of("client_credentials");

    private final Api root = Issuer.ROOT;

    @Test
    void aClientIsMadeChangedAndDeletedOnTheRecord() throws Exception {
        try (Receiver receiver = new Receiver(root).subscribe("client.created", "client.updated", "client.deleted")) {
            Reply made = root.post(CLIENTS, Map.of("name", " Wiki ", "redirect_uris", List.of(App.CALLBACK)))
                    .expect(201);
            App app = App.of(Issuer.SERVICE, made.at("data"));
            assertThat(Stream.of("name", "type", "first_party", "source").map(field -> made.text("data." + field)))
                    .containsExactly("Wiki", "confidential", "false", "api");
            assertThat(made.texts("data.grant_types")).containsExactly("authorization_code", "refresh_token");
            assertThat(made.texts("data.scopes"))
                    .contains("openid", "offline_access")
                    .doesNotContain("account");
            assertThat(app.id() + app.secret()).matches("[\\w-]+");
            assertThat(root.get(app.path()).expect(200).body()
                            + root.get(CLIENTS + "?source=api").body())
                    .contains(app.id())
                    .doesNotContain(app.secret());
            Tokens tokens = app.signIn(UserAgent.signedIn());

            assertThat(root.patch(app.path(), Map.of("name", "Docs"))
                            .expect(200)
                            .texts("data.redirect_uris"))
                    .containsExactly(App.CALLBACK);
            root.patch(app.path(), Map.of("type", "public")).expectInvalid("type");
            root.delete(app.path()).expect(200);

            root.get(app.path()).expectError(404, "NOT_FOUND");
            tokens.userinfo().expect(401);
            assertThat(Issuer.STAFF.audited(app.id()))
                    .containsExactly("client.delete", "client.update", "client.create");
            assertThat(receiver.await("client.created").toString())
                    .contains(app.id())
                    .doesNotContain(app.secret());
            assertThat(receiver.await("client.updated").get("name").asText()).isEqualTo("Docs");
            assertThat(receiver.await("client.deleted").get("client_id").asText())
                    .isEqualTo(app.id());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name                         | null
            type                         | "secret"
            redirect_uris                | []
            redirect_uris                | [null]
            redirect_uris                | ["https://a.example/*"]
            post_logout_redirect_uris    | ["JavaScript:alert(1)"]
            backchannel_logout_uri       | "JavaScript:alert(1)"
            grant_types                  | ["password"]
            scopes                       | ["two words"]
            resources                    | ["latchkey"]
            resources                    | ["https://a.example/#b"]
            jwks                         | {"keys": []}
            jwks                         | {"keys": 1}
            jwks                         | {"keys": [{"kty": "oct", "k": "c2VjcmV0"}]}
            id_token_signed_response_alg | "none"
            access_token_type            | "opaque"
            """)
    void aBadFieldIsNamed(String field, String json) throws IOException {
        root.post(CLIENTS, App.fields(field, Api.JSON.readTree(json))).expectInvalid(field);
    }

    @Test
    void theOldSecretLastsForTheGrace() {
        App first = App.create("grant_types", OWN_TOKENS);

        App second = App.of(
                Issuer.SERVICE,
                root.post(first.path() + "/rotate-secret", Map.of("grace", "1h"))
                        .expect(200)
                        .at("data"));
        first.ownToken().expect(200);
        second.ownToken().expect(200);
        Issuer.SERVICE
                .database()
                .execute("UPDATE auth.oauth_clients SET previous_secret_expires_at = now() WHERE id = ?", first.id());
        expectRefusal(first.ownToken(), 401, "invalid_client");

        App third = App.of(
                Issuer.SERVICE,
                root.post(first.path() + "/rotate-secret", Map.of("grace", 0))
                        .expect(200)
                        .at("data"));
        expectRefusal(second.ownToken(), 401, "invalid_client");
        third.ownToken().expect(200);
        root.post(first.path() + "/rotate-secret", Map.of("grace", "soon")).expectInvalid("grace");
        root.post(App.create("type", "public").path() + "/rotate-secret").expectError(409, "CONFLICT");
        root.post(CLIENTS, App.fields("type", "public", "grant_types", OWN_TOKENS))
                .expectInvalid("grant_types");
    }

    @Test
    void onlySomeoneWhoHoldsEverythingTouchesTheScopeAccount() {
        Api clerk = Issuer.STAFF.holding("clients:write").api();
        Map<String, Object> account = Map.of("scopes", List.of("account"));
        App own = App.createAt(Issuer.SERVICE, Issuer.STAFF.holding("*").api(), "scopes", List.of("account"));

        for (Reply refused : List.of(
                clerk.post(CLIENTS, App.fields("scopes", List.of("account"))),
                clerk.patch(App.createAt(Issuer.SERVICE, clerk).path(), account),
                clerk.patch(own.path(), Map.of("scopes", List.of("openid"))),
                clerk.post(own.path() + "/rotate-secret"),
                clerk.delete(own.path()))) {
            refused.expectError(403, "FORBIDDEN");
        }
        root.patch(own.path(), Map.of("first_party", false)).expectInvalid("scopes");
    }

    @Test
    void aDeclaredClientTakesItsSecretEncodedOrNotAndIsChangedOnlyInItsFile() {
        App app = new App(Issuer.SERVICE.api(), "from-file", Issuer.FILE_SECRET);
        String plain = Base64.getEncoder().encodeToString(("from%2Dfile:" + Issuer.FILE_SECRET).getBytes(UTF_8));

        assertThat(app.ownToken().expect(200).text("scope")).isEqualTo("reports:read");
        Forms.post(
                        app.api().header("Authorization", "Basic " + plain),
                        "/oauth/token",
                        "grant_type",
                        "client_credentials")
                .expect(200);
        Stream.of(
                        root.patch(app.path(), Map.of("name", "Other")),
                        root.post(app.path() + "/rotate-secret"),
                        root.delete(app.path()))
                .forEach(reply -> reply.expectError(409, "CONFLICT"));
    }

    @Test
    void eachStartFollowsTheFileAndABadOneStopsIt() {
        String client =
                "{\"client_id\": \"%s\", \"client_secret\": \"%s\", \"name\": \"A\", \"grant_types\": [\"client_credentials\"]}";
        String secret = "0123456789abcdef";
        Setup setup = new Setup()
                .set(
                        "OAUTH_CLIENTS_FILE",
                        Issuer.file("[" + client.formatted("kept", secret) + "," + client.formatted("dropped", secret)
                                + "]"));
        Service refused = new Setup()
                .set(
                        "OAUTH_CLIENTS_FILE",
                        Issuer.file(
                                "[" + client.formatted("a", secret) + "," + client.formatted("b", "too-short") + "]"))
                .launch();
        setup.start().kill();

        try (Service next = setup.set(
                        "OAUTH_CLIENTS_FILE", Issuer.file("[" + client.formatted("kept", secret + "2") + "]"))
                .start()) {
            new App(next.api(), "kept", secret + "2").ownToken().expect(200);
            new App(next.api(), "kept", secret).ownToken().expect(401);
            new App(next.api(), "dropped", secret).ownToken().expect(401);
        }
        Service check = refused.setup().launch("check");
        assertThat(check.awaitExit()).isNotZero();
        assertThat(check.log()).contains("Clients file", "at client 2: client_secret");
        assertThat(refused.awaitExit()).isNotZero();
        assertThat(refused.log())
                .contains("OAUTH_CLIENTS_FILE, at client 2: client_secret")
                .doesNotContain("too-short");
    }
}
