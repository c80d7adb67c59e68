package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Outside programs that some tests need. */
public final class Tools {
    private Tools() {}

    /** Skips the test, and says so, if a tool is missing. With TENON_REQUIRE_TOOLS set, fails it instead. */
    public static void assume(boolean present, String tool) {
        if (present) return;
        assertThat(System.getenv("TENON_REQUIRE_TOOLS"))
                .as("TENON_REQUIRE_TOOLS, since %s is missing", tool)
                .isNullOrEmpty();
        System.err.println("SKIPPED: a test that needs " + tool);
        assumeTrue(false, "needs " + tool);
    }

    public static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** What a program printed, on either stream, and its exit code. */
    public record Ran(int exitCode, String output) {}

    public static Ran run(Path folder, Map<String, String> variables, String... command)
            throws IOException, InterruptedException {
        assume(Path.of(command[0]).isAbsolute() || onPath(command[0]).isPresent(), command[0]);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ran(process.waitFor(), output);
    }
}
