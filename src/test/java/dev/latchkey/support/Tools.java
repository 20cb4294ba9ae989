package dev.latchkey.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need. Without one such a test is skipped, except in CI, where it fails. */
public final class Tools {
    private Tools() {}

    public static Path require(String name) {
        return require(name, find(name));
    }

    /** Runs a program to its end, and fails with its output unless it succeeds. */
    public static String run(String name, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(require(name).toString()), Stream.of(arguments))
                        .toList());
        builder.environment()
                .putAll(Map.of("REDOCLY_TELEMETRY", "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE", "true", "CI", "true"));
        try {
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as("%s", output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path require(String name, Optional<Path> found) {
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
        }
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }

    public static Optional<Path> find(String name) {
        String path =
                String.join(File.pathSeparator, System.getenv("PATH"), "/usr/sbin", "src/test/node/node_modules/.bin");
        return Arrays.stream(path.split(File.pathSeparator))
                .map(directory -> Path.of(directory, name).toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst();
    }
}
