package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A program of {@code src/test/oauth-clients}, set up by environment variables. It has its address before it starts, so
 * that it can be registered first. That is on 127.0.0.1, which to a browser is another site than the provider's localhost.
 */
final class App implements AutoCloseable {
    static final Path FILES = Path.of("src/test/oauth-clients").toAbsolutePath();

    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>(Map.of("PORT", String.valueOf(port)));
    private final Path log =
            Path.of("target", "service-logs", "app-" + port + ".log").toAbsolutePath();
    private Process process;

    /** A file that {@code .ci/run} installs or builds. */
    static Path installed(Path file) {
        return Tools.require(file.toString(), Optional.of(file).filter(Files::exists));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    Path log() {
        return log;
    }

    Api api() {
        return new Api(url(""), Map.of(), false);
    }

    App set(String name, Object value) {
        environment.put(name, value.toString());
        return this;
    }

    App as(Registration client) {
        return set("CLIENT_ID", client.id()).set("CLIENT_SECRET", client.secret());
    }

    void startNode(String script) {
        installed(FILES.resolve("node_modules"));
        start(Tools.require("node").toString(), FILES.resolve(script).toString());
    }

    void start(String... command) {
        set("ISSUER", Provider.issuer());
        try {
            Files.createDirectories(log.getParent());
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().clear();
            builder.environment().putAll(environment);
            process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            Eventually.holds(
                    () -> assertThat(!process.isAlive() || isListening()).isTrue());
            assertThat(process.isAlive()).as("%s", Files.readString(log)).isTrue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isListening() {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
        }
    }
}
