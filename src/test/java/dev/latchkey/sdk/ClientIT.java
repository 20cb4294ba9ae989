package dev.latchkey.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the files of {@code sdk/typescript/test} against the real service. */
class ClientIT {
    private static HttpServer mailbox;
    private static Map<String, String> environment;

    @BeforeAll
    static void start() throws Exception {
        Program.node();
        Program.built("sdk/typescript/dist/index.js");
        mailbox = Stage.mailbox();
        environment = Stage.environment(mailbox);
    }

    @AfterAll
    static void stop() {
        if (mailbox != null) {
            mailbox.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounts", "refresh", "organizations", "server", "keys", "package"})
    void inNode(String suite) {
        passes(suite);
    }

    @Test
    void inChromium() throws Exception {
        // Skips the test where there is no Chromium.
        Browsers.newContext().close();
        Program.built("src/test/node/node_modules/oidc-provider");
        String slug = Person.uniqueName();
        int ssoPort = Ports.free();
        String organization = Stage.organizationWithSso(slug, ssoPort);
        Program social = issuer(Stage.ISSUER_PORT, "oauth/oidc", "example.com");
        Program sso = issuer(ssoPort, "sso/" + organization, slug + ".example");
        try (social;
                sso) {
            passes("browser", "SSO_ORGANIZATION=" + organization);
        }
    }

    private static Program issuer(int port, String route, String domain) throws IOException {
        return Program.listeningOn(
                port,
                Map.of(),
                Program.node(),
                "src/test/node/issuer.mjs",
                String.valueOf(port),
                Stage.url() + "/v1/auth/" + route + "/callback",
                Stage.ISSUER_SECRET,
                domain);
    }

    private static void passes(String suite, String... variables) {
        List<String> command = new ArrayList<>(List.of(variables));
        environment.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(List.of(
                Program.node(),
                "--test",
                "--test-timeout=180000",
                "--test-reporter=tap",
                "sdk/typescript/test/" + suite + ".test.mjs"));

        assertThat(Tools.run("env", command.toArray(String[]::new)))
                .containsPattern("# pass [1-9]")
                .contains("# fail 0", "# skipped 0");
    }
}
