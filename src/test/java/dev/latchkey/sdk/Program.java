package dev.latchkey.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Eventually;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A server that a test starts, and that is set up by environment variables alone. */
record Program(Process process) implements AutoCloseable {
    /** A file that {@code .ci/clients} installs or builds. */
    static String built(String file) {
        return Tools.require(file, Optional.of(Path.of(file)).filter(Files::exists))
                .toString();
    }

    static String node() {
        return Tools.require("node").toString();
    }

    static Program listeningOn(int port, Map<String, String> environment, String... command) throws IOException {
        Path log = Files.createDirectories(Path.of("target", "service-logs")).resolve("program-" + port + ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Eventually.holds(() -> assertThat(!process.isAlive() || isOpen(port)).isTrue());
        assertThat(process.isAlive()).as("%s", Files.readString(log)).isTrue();
        return new Program(process);
    }

    private static boolean isOpen(int port) {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
