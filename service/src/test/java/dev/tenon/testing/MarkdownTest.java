package dev.tenon.testing;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tenon.catalogue.Section;
import dev.tenon.catalogue.Section.Fence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.AssertionFailedError;

/** Runs the checker's Markdown tests and the catalogue's examples. {@code -Donly=rask/patterns} picks files. */
class MarkdownTest {
    private static final Path TESTS = Path.of("src/test/resources/checker");
    private static final Path CATALOGUE = Path.of("src/main/resources/dev/tenon/catalogue");

    @TestFactory
    List<DynamicNode> sections() throws IOException {
        List<DynamicNode> files = new ArrayList<>();
        for (Path root : List.of(TESTS, CATALOGUE)) {
            if (!Files.isDirectory(root)) continue;
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path file : paths.filter(MarkdownTest::isPicked).sorted().toList()) {
                    Stream<DynamicTest> tests = Section.parse(Files.readString(file)).stream()
                            .map(section -> dynamicTest(section.heading(), () -> run(file, section)));
                    files.add(DynamicContainer.dynamicContainer(
                            root.getParent().relativize(file).toString(), tests));
                }
            }
        }
        return files;
    }

    private static boolean isPicked(Path file) {
        String path = file.toString().replace('\\', '/');
        return path.endsWith(".md")
                && Pattern.compile(System.getProperty("only", "")).matcher(path).find();
    }

    private static void run(Path file, Section section) throws IOException {
        boolean isEntry = file.startsWith(CATALOGUE);
        String language = isEntry
                ? file.getFileName().toString().replace(".md", "")
                : TESTS.relativize(file).getName(0).toString();
        SectionRun run = new SectionRun(section, language);
        List<String> faults = new ArrayList<>(run.faults());
        if (isEntry
                && section.files().stream()
                        .flatMap(fence -> Expectation.in(fence).stream())
                        .noneMatch(expected -> expected.code().equals(section.heading())))
            faults.add("the example does not show its code");
        for (Fence snapshot : section.fencesOf("snapshot")) {
            if (snapshot.text().equals(run.printed())) continue;
            if (Snapshots.updating()) rewrite(file, section.heading(), run.printed());
            else
                faults.add("line " + snapshot.line() + ": the snapshot differs (-Dsnapshots=update rewrites it):\n"
                        + run.printed());
        }
        if (faults.isEmpty()) return;
        AssertionFailedError failure =
                new AssertionFailedError(file + ", " + section.heading() + "\n  " + String.join("\n  ", faults));
        failure.setStackTrace(new StackTraceElement[0]);
        throw failure;
    }

    /** Reads the file again, since rewriting an earlier section may have moved this one. */
    private static void rewrite(Path file, String heading, String printed) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        Section section = Section.parse(String.join("\n", lines)).stream()
                .filter(each -> each.heading().equals(heading))
                .findFirst()
                .orElseThrow();
        Fence snapshot = section.fencesOf("snapshot").get(0);
        lines.subList(
                        snapshot.line(),
                        snapshot.line() + (int) snapshot.text().lines().count())
                .clear();
        lines.addAll(snapshot.line(), printed.lines().toList());
        Files.writeString(file, String.join("\n", lines) + "\n");
    }
}
