package dev.tenon.testing;

import dev.tenon.catalogue.Section;
import dev.tenon.engine.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The requests in the checker's Markdown tests, as a varied supply of small programs. */
public final class Corpus {
    private Corpus() {}

    /** The files of each section that has any, in a fixed order. */
    public static List<List<InputFile>> bundles() throws IOException {
        List<List<InputFile>> bundles = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Path.of("src/test/resources/checker"))) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                for (Section section : Section.parse(Files.readString(path))) {
                    if (!section.files().isEmpty())
                        bundles.add(section.files().stream()
                                .map(fence -> InputFile.of(fence.path(), fence.text()))
                                .toList());
                }
            }
        }
        return bundles;
    }
}
