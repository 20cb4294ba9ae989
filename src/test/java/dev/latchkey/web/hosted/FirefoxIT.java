package dev.latchkey.web.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Tools;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The main journey in the Firefox that is installed, which Playwright cannot drive. */
class FirefoxIT {

    @Test
    void someoneSignsUpSignsOutAndSignsInAgain() throws IOException {
        Path firefox = Tools.require("Firefox", Tools.find("firefox-esr").or(() -> Tools.find("firefox")));
        Tools.require(
                "puppeteer-core",
                Optional.of(Path.of("src/test/node/node_modules/puppeteer-core"))
                        .filter(Files::exists));
        Service service = Service.shared();
        Person ada = Person.stranger(service);
        Process journey = new ProcessBuilder(
                        Tools.require("node").toString(),
                        "src/test/node/firefox.mjs",
                        firefox.toString(),
                        service.api().baseUrl(),
                        ada.email(),
                        Person.PASSWORD)
                .redirectErrorStream(true)
                .start();
        List<String> said = new ArrayList<>();
        try (BufferedReader output = journey.inputReader(UTF_8);
                BufferedWriter input = journey.outputWriter(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                said.add(line);
                if (line.equals("code?")) {
                    input.write(ada.mail("Verify").code() + "\n");
                    input.flush();
                }
            }
        } finally {
            journey.destroy();
        }

        assertThat(said)
                .containsExactly(
                        "/ Welcome to Latchkey",
                        "/signup Create your account",
                        "rules met: 5",
                        "/signup/verify Verify your email",
                        "code?",
                        "/account Account",
                        "/signin Sign in to Latchkey",
                        "/signin Sign in to Latchkey",
                        "problem: That password is wrong, or there is no such account.",
                        "/account Account");
        assertThat(ada.signIn().securityEvents())
                .containsSubsequence("signup", "signin", "signout", "signin", "signin");
    }
}
