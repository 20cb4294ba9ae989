package dev.latchkey.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.latchkey.support.Browsers;
import dev.latchkey.support.Tools;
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
    @ValueSource(strings = {"accounts", "refresh", "organizations", "server", "package"})
    void inNode(String suite) {
        passes(suite);
    }

    @Test
    void inChromium() throws Exception {
        // Skips the test where there is no Chromium.
        Browsers.newContext().close();
        Program.built("src/test/node/node_modules/oidc-provider");
        Program issuer = Program.listeningOn(
                Stage.ISSUER_PORT,
                Map.of(),
                Program.node(),
                "src/test/node/issuer.mjs",
                String.valueOf(Stage.ISSUER_PORT),
                Stage.url() + "/v1/auth/oauth/oidc/callback",
                Stage.ISSUER_SECRET);
        try (issuer) {
            passes("browser");
        }
    }

    private static void passes(String suite) {
        List<String> command = new ArrayList<>();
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
