package dev.latchkey.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The packaged build, JVM or native, running as a process that is set up by environment variables alone. Most tests use
 * the {@link #shared()} one, each with a fresh user. A start takes seconds, so start another only for other settings.
 */
public final class Service implements AutoCloseable {
    static final Path ARTIFACT = Path.of(System.getProperty("latchkey.artifact", "target/quarkus-app/quarkus-run.jar"))
            .toAbsolutePath();
    private static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private static Service shared;

    private final Setup setup;
    private final Api api;
    private final Path logFile;
    private final Process process;

    Service(Setup setup, Path artifact, boolean isCurrent, String... arguments) {
        this.setup = setup;
        api = new Api("http://localhost:" + setup.get("PORT"), Map.of(), isCurrent);
        try {
            Path directory = Files.createDirectories(Path.of("target", "service-logs"));
            logFile = Files.createTempFile(directory, setup.get("PORT") + "-", ".log");
            ProcessBuilder builder = new ProcessBuilder(command(artifact))
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(logFile.toFile());
            builder.command(Stream.concat(builder.command().stream(), Stream.of(arguments))
                    .collect(Collectors.toCollection(ArrayList::new)));
            builder.command().addAll(1, setup.properties);
            builder.environment().clear();
            builder.environment().put("LANG", "C.UTF-8");
            builder.environment().putAll(setup.settings);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    public static synchronized Service shared() {
        if (shared == null) {
            shared = new Setup()
                    .set("CORS_ORIGINS", "https://app.example.com,capacitor://localhost")
                    .start();
        }
        return shared;
    }

    private static List<String> command(Path artifact) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return artifact.toString().endsWith(".jar")
                ? Stream.of(Stream.of(java), QUICK_START.stream(), Stream.of("-Xmx256m", "-jar", artifact.toString()))
                        .flatMap(part -> part)
                        .toList()
                : List.of(artifact.toString());
    }

    public Service awaitReady() {
        Eventually.holds(() ->
                assertThat(!process.isAlive() || log().contains("Listening on")).isTrue());
        assertThat(process.isAlive()).as("%s", log()).isTrue();
        return this;
    }

    /** Waits for the process to end by itself, and returns its exit code. */
    public int awaitExit() {
        return process.onExit().orTimeout(60, TimeUnit.SECONDS).join().exitValue();
    }

    public Api api() {
        return api;
    }

    public Setup setup() {
        return setup;
    }

    public Database database() {
        return setup.database;
    }

    /** All mail to an address, once nothing is left to send. */
    public List<Mail> mailsTo(String address) {
        Eventually.holds(() -> assertThat(database()
                        .count("SELECT count(*) FROM auth.outbox WHERE channel = 'mail' AND failed_at IS NULL"))
                .isZero());
        return MailServer.shared().arrived(address);
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(logFile), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as STOP and CONT, with which a platform freezes and thaws a container. */
    public void signal(String name) {
        Tools.run("sh", "-c", "kill -" + name + " " + process.pid());
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** SIGTERM. */
    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
