package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text that a test pins. Run the tests with {@code -Dsnapshots=update} to write it anew, then read the difference. */
public final class Snapshots {
    private Snapshots() {}

    public static boolean updating() {
        return "update".equals(System.getProperty("snapshots"));
    }

    /** Holds a file, relative to the service module, against what it should say. */
    public static void assertFile(String path, String actual) {
        Path file = Path.of(path);
        try {
            if (updating()) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, actual);
            }
            assertThat(actual).as("%s (-Dsnapshots=update rewrites it)", path).isEqualTo(Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
