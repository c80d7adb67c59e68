package dev.tenon.cli;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.catalogue.Section;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Tenon;
import dev.tenon.report.Format;
import dev.tenon.report.Renderer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * Takes the checkers through their paces, so that the JVM loads and compiles them before anyone waits. The work is the
 * catalogue's examples and the project in {@code rehearsal.md}.
 */
public final class Rehearsal {
    private static final int PROJECTS_PER_ROUND = 20;

    private final Tenon tenon;
    private final Catalogue catalogue;
    private final Renderer renderer;
    private final Section project = project();
    private int version;

    Rehearsal(Tenon tenon) {
        this.tenon = tenon;
        this.catalogue = new Catalogue(tenon.languages().all());
        this.renderer = new Renderer(Format.JSON, false, "", catalogue);
    }

    /** For {@code scripts/tenon}, which archives the classes that this loads. The argument is a folder to write in. */
    public static void main(String[] arguments) throws IOException {
        for (Section.Fence fence : project().files()) {
            Path file = Path.of(arguments[0], fence.path());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, fence.text());
        }
        try (Tenon tenon = Tenon.start()) {
            new Rehearsal(tenon).checkExamples();
        }
        System.exit(Main.run(Environment.ofThisProcess(), CheckCommand.NAME, arguments[0]));
    }

    private static Section project() {
        try (InputStream text = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.md"))) {
            return Section.parse(new String(text.readAllBytes(), StandardCharsets.UTF_8))
                    .get(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void repeatFor(Duration time) {
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() - end < 0; ) {
            if (version % PROJECTS_PER_ROUND == 0) checkExamples();
            version++;
            check(project);
            for (Section.Fence fence : project.fencesOf("pairs")) relate(fence);
        }
    }

    private void checkExamples() {
        for (String code : catalogue.codes()) {
            for (Catalogue.Entry entry : catalogue.entries(code))
                if (entry.section().files().stream()
                        .anyMatch(fence -> !fence.kind().equals("json"))) check(entry.section());
        }
    }

    /** Each version differs, so that no cache spares the work. */
    private void check(Section section) {
        CheckRequest request = CheckRequest.of(section.files().stream()
                .map(fence -> InputFile.of(
                        fence.path(), fence.text() + (fence.kind().equals("json") ? "" : " ".repeat(version % 64))))
                .toList());
        tenon.submit(0, checker -> renderer.render(request, checker.check(request)))
                .exceptionally(refused -> null)
                .join();
    }

    /** The first line of the fence declares, and each other is a pair. */
    private void relate(Section.Fence fence) {
        List<String> lines = fence.text().lines().toList();
        for (String line : lines.subList(1, lines.size())) {
            String[] sides = line.split(" =/?=> ", 2);
            AssignabilityRequest request = AssignabilityRequest.of(
                    "typescript", lines.get(0), List.of(new AssignabilityRequest.TypePair(sides[0], sides[1])));
            tenon.submit(0, checker -> renderer.render(request, checker.relate(request)))
                    .exceptionally(refused -> null)
                    .join();
        }
    }
}
