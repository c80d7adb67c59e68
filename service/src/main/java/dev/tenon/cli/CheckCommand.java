package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.report.Format;
import dev.tenon.source.BundlePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = CheckCommand.NAME,
        description = "Checks files and folders, with the modules and declarations that they import.")
final class CheckCommand extends AskingCommand {
    static final String NAME = "check";

    @Parameters(paramLabel = "PATH", description = "Files or folders; the working folder by default.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--diff",
            paramLabel = "<file>",
            description = "Shows only what is on the lines that this unified diff adds; - is standard input.")
    @Nullable
    String diff;

    CheckCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        List<Path> given = paths.isEmpty()
                ? List.of(environment.folder())
                : paths.stream().map(environment::existing).toList();
        Gatherer gatherer = new Gatherer(languages, language != null);
        List<Path> sources = gatherer.sources(given);
        Path root = rootOf(given, sources);
        List<InputFile> files = gatherer.gather(root, sources);
        CheckRequest request = new CheckRequest(
                files,
                language,
                languageOptions(),
                List.of(),
                diff == null ? null : changedLines(diffText(diff), root));
        return new Question(
                "Checking " + files.size() + " files",
                "check",
                environment.nameOf(root),
                Format.ofChecks(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, checker.check(request)));
    }

    /** Where imports that are not relative start: the TypeScript project around the paths, or the folder that holds them all. */
    private Path rootOf(List<Path> given, List<Path> sources) {
        boolean isOneFolder = given.size() == 1 && Files.isDirectory(given.get(0));
        Path common = Files.isDirectory(given.get(0))
                ? given.get(0)
                : Objects.requireNonNull(given.get(0).getParent());
        for (Path path : given) {
            while (!path.startsWith(common) && common.getParent() != null) common = common.getParent();
        }
        if (sources.stream().anyMatch(path -> path.toString().matches("(?i).*\\.[cm]?ts"))) {
            for (Path folder = common; folder != null; folder = folder.getParent()) {
                if (!Gatherer.configurationIn(folder).isEmpty()) return folder;
            }
        }
        return !isOneFolder && common.startsWith(environment.folder()) ? environment.folder() : common;
    }

    /** A diff's paths are relative to the working folder, and a request's to its root. */
    private Map<String, List<CheckRequest.Lines>> changedLines(String text, Path root) {
        String up = root.relativize(environment.folder()).toString();
        String down = environment.nameOf(root) + "/";
        Map<String, List<CheckRequest.Lines>> changed = new TreeMap<>();
        UnifiedDiff.addedLines(text)
                .forEach((path, lines) -> changed.put(
                        path.startsWith(down) ? path.substring(down.length()) : BundlePaths.resolve(up, path), lines));
        return changed;
    }

    private String diffText(String name) {
        if (!name.equals("-"))
            return Disk.read(environment.existing(name), name).content();
        try {
            return InputFile.decode(name, environment.in().readAllBytes()).content();
        } catch (IOException failure) {
            throw new UsageError("cannot read standard input: " + failure.getMessage());
        }
    }
}
