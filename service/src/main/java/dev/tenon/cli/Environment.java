package dev.tenon.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command takes from the process around it.
 *
 * @param folder the working folder, to which the paths in answers are relative
 * @param terminal whether a person is watching
 */
public record Environment(
        Path folder,
        Map<String, String> variables,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean terminal) {
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    static Environment ofThisProcess() {
        return new Environment(
                Path.of("").toAbsolutePath(),
                System.getenv(),
                System.in,
                System.out,
                System.err,
                System.console() != null);
    }

    /** The file or folder that an argument names. */
    Path existing(String name) {
        try {
            Path path = folder.resolve(name).normalize();
            if (!Files.exists(path)) throw new UsageError("there is no file or folder '" + name + "'");
            return path;
        } catch (InvalidPathException notAPath) {
            throw Disk.misnamed(name);
        }
    }

    boolean exists(String name) {
        try {
            return Files.exists(folder.resolve(name));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    String nameOf(Path path) {
        return folder.relativize(path).toString().replace('\\', '/');
    }

    /** An empty variable counts as one that is not set. */
    @Nullable
    String variable(String name) {
        String value = variables.get(name);
        return value == null || value.isBlank() ? null : value.strip();
    }
}
