package dev.latchkey.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleClientsIT extends InConsole {
    private static final String CALLBACK = "https://app.example.com/callback";

    @Test
    void theValuesOnThePageGetATokenAndTheSecretShowsOnceAndRotates() {
        String name = Person.uniqueName();
        openAs(holding("clients:*").email(), "/clients");
        press("New client");
        field("Name").fill(name);
        field("Authorization code").uncheck();
        field("Refresh token").uncheck();
        field("Client credentials").check();
        field("Scopes").fill("orders:read");
        answer("Create client");
        String first = takeSecret();

        seeHeading(name);
        assertThat(page.content()).doesNotContain(first);
        assertThat(new Api(shown("Discovery")).get("").text("issuer")).isEqualTo(shown("Issuer"));
        assertThat(askForToken(first).expect(200).text("scope")).isEqualTo("orders:read");

        press("Rotate secret");
        answer("Rotate");
        String second = takeSecret();
        see("The old secret works until");
        askForToken(first).expect(200);

        press("Rotate secret");
        field("The old secret works").selectOption("0s");
        answer("Rotate");
        String third = takeSecret();
        seeCount(page.getByText("The old secret works until"), 0);
        askForToken(second).expect(401);
        askForToken(third).expect(200);

        press("Disable");
        answer("Disable");
        named(AriaRole.BUTTON, "Enable").waitFor();
        askForToken(third).expect(401);
    }

    @Test
    void aPublicClientIsCreatedEditedAndDeleted() {
        String name = "<img src=x> " + Person.uniqueName();
        openAsRoot("/clients");
        press("New client");
        field("Name").fill(name);
        field("Type").selectOption("public");
        field("Redirect URIs").fill(CALLBACK + "\n\n com.example.app:/callback ");
        answer("Create client");
        seeHeading(name);
        String path = "/v1/admin/clients/" + shown("Client ID");
        assertThat(root.get(path).texts("data.redirect_uris")).containsExactly(CALLBACK, "com.example.app:/callback");
        assertThat(root.get(path).texts("data.scopes")).contains("openid", "offline_access");
        assertThat(page.locator(".page > header button").allInnerTexts()).containsExactly("Delete", "Disable", "Edit");

        press("Edit");
        root.patch(path, Map.of("first_party", true)).expect(200);
        page.getByText("More settings").click();
        field("ID token algorithm").selectOption("ES256");
        field("Redirect URIs after logout").fill("javascript:alert(1)");
        page.getByText("More settings").click();
        answer("Save");
        page.locator("[name=post_logout_redirect_uris][aria-invalid=true]").fill("https://app.example.com/");
        answer("Save");
        see("The client is saved.");
        Reply saved = root.get(path);
        assertThat(saved.text("data.id_token_signed_response_alg")).isEqualTo("ES256");
        assertThat(saved.texts("data.post_logout_redirect_uris")).containsExactly("https://app.example.com/");
        assertThat(saved.text("data.first_party")).isEqualTo("true");

        follow("Clients");
        follow(name);
        press("Delete");
        answer("Delete");
        seeHeading("Clients");
        root.get(path).expect(404);
    }

    @Test
    void whatTheApiWouldRefuseIsNotOffered() {
        String ordinary = client(Map.of());
        String powerful = client(Map.of("first_party", true, "scopes", List.of("openid", "account")));

        openAs(holding("clients:read").email(), "/clients/" + ordinary);
        assertThat(actionsOn(ordinary)).isEmpty();

        openAs(holding("clients:*").email(), "/clients/" + ordinary);
        page.reload();
        assertThat(actionsOn(ordinary)).containsExactly("Delete", "Disable", "Rotate secret", "Edit");
        assertThat(actionsOn(powerful)).isEmpty();
        assertThat(actionsOn(clientFrom("registered"))).containsExactly("Delete", "Enable");
        assertThat(actionsOn(clientFrom("file"))).isEmpty();
    }

    @Test
    void aClientsPageFitsAPhone() {
        page.setViewportSize(360, 740);
        openAsRoot("/clients/" + client(Map.of()));

        see(CALLBACK);

        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }

    private String client(Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("name", Person.uniqueName(), "redirect_uris", List.of(CALLBACK)));
        return root.post("/v1/admin/clients", body).expect(201).text("data.id");
    }

    /** The shared service neither reads a clients file nor lets clients register, and so holds those that did disabled. */
    private String clientFrom(String source) {
        return service.database()
                .value("UPDATE auth.oauth_clients SET source = ? WHERE id = ? RETURNING id", source, client(Map.of()));
    }

    private List<String> actionsOn(String id) {
        open("/clients/" + id);
        see(id);
        return page.locator(".page > header button").allInnerTexts();
    }

    private String takeSecret() {
        String secret = page.locator(".secret").innerText();
        answer("Done");
        return secret;
    }

    private String shown(String label) {
        return page.locator("dt:text-is('" + label + "') + dd code").innerText();
    }

    private Reply askForToken(String secret) {
        return new Api(shown("Token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .post("", "grant_type=client_credentials&client_id=" + shown("Client ID") + "&client_secret=" + secret);
    }
}
