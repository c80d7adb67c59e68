package dev.tenon.luanext;

import dev.tenon.engine.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The example project. */
final class Shop {
    private static final Path ROOT = Path.of("../examples/luanext");

    private Shop() {}

    static List<InputFile> files() {
        try (Stream<Path> paths = Files.walk(ROOT)) {
            List<InputFile> files = new ArrayList<>();
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList())
                files.add(InputFile.of(ROOT.relativize(path).toString(), Files.readString(path)));
            return files;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
