package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Login;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The MCP TypeScript SDK's client calls a tool that answers with the claims of the caller's token. */
class McpIT extends InBrowser {
    private static final App SERVER = Provider.MCP_SERVER;
    private static final App CLIENT = new App();

    @BeforeAll
    static void start() {
        SERVER.startNode("mcp/server.mjs");
        CLIENT.set("MCP_URL", SERVER.url("/mcp")).startNode("mcp/client.mjs");
    }

    @AfterAll
    static void stop() {
        CLIENT.close();
        SERVER.close();
    }

    @Test
    void anUnknownClientRegistersGetsConsentRefreshesAndAsksAgainOnceDisconnected() {
        Login user = Provider.user();
        page.navigate(CLIENT.url("/whoami"));
        signIn(user);
        see("Notes assistant");
        decide("allow");
        JsonNode first = shown();
        assertThat(text(first, "sub")).isEqualTo(user.userId());

        CLIENT.api().post("/spoil-access-token").expect(200);
        Reply refreshed = CLIENT.api().get("/whoami").expect(200);
        assertThat(refreshed.text("sub")).isEqualTo(user.userId());
        assertThat(refreshed.text("jti")).isNotEqualTo(text(first, "jti"));

        user.api().delete("/v1/users/me/grants/" + text(first, "client_id")).expect(200);
        CLIENT.api().post("/spoil-access-token").expect(200);
        page.navigate(CLIENT.url("/whoami"));
        decide("allow");
        assertThat(text(shown(), "client_id")).isEqualTo(text(first, "client_id"));
    }

    @Test
    void aMachineCallsWithItsOwnCredentials() {
        Registration machine = Provider.register(
                "confidential",
                Map.of(
                        "grant_types", List.of("client_credentials"),
                        "scopes", List.of("notes:read"),
                        "resources", List.of(SERVER.url("/mcp"))));

        Reply claims = CLIENT.api()
                .post(
                        "/whoami-as-machine",
                        Map.of("clientId", machine.id(), "clientSecret", machine.secret(), "scope", "notes:read"));

        assertThat(claims.expect(200).text("client_id")).isEqualTo(machine.id());
    }

    @Test
    void theServerRefusesAUsersOwnToken() {
        SERVER.api()
                .bearer(Provider.user().accessToken())
                .post("/mcp", Map.of())
                .expect(401);
    }
}
