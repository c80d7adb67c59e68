package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.language.Selection;
import dev.tenon.report.Format;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = CheckCommand.NAME,
        description = "Checks files and folders, with the modules and declarations that they import.")
final class CheckCommand extends AskingCommand {
    static final String NAME = "check";
    private static final Pattern TYPESCRIPT = Pattern.compile("(?i)\\.[cm]?tsx?$");
    private static final List<String> ROOT_MARKS = List.of("package.json", "tsconfig.json", "jsconfig.json");

    @Parameters(paramLabel = "PATH", description = "Files or folders; the working folder by default.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--diff",
            paramLabel = "<file>",
            description = "Shows only what is on the lines that this unified diff adds; - is standard input.")
    @Nullable
    String diff;

    @Option(
            names = {"-p", "--project"},
            paramLabel = "<file>",
            description = "A tsconfig.json, or its folder, to check in place of those that are found. May be repeated.")
    List<String> projects = new ArrayList<>();

    CheckCommand(Environment environment) {
        super(environment);
    }

    @Override
    Question question(Languages languages) {
        List<Path> named = paths.stream().map(environment::existing).toList();
        List<Path> configurations = projects.stream().map(environment::existing).toList();
        List<Path> given =
                !named.isEmpty() ? named : !projects.isEmpty() ? configurations : List.of(environment.folder());
        Gatherer gatherer = gatherer(languages);
        List<Path> sources = named.isEmpty() && !projects.isEmpty() ? List.of() : gatherer.sources(given);
        Path root = rootOf(
                Stream.concat(given.stream(), configurations.stream())
                        .distinct()
                        .toList(),
                sources,
                languages);
        boolean isWhole = given.contains(root) || given.equals(configurations);
        Selection selection =
                Selection.of(language, namesOf(configurations, root), isWhole ? List.of() : namesOf(given, root));
        List<InputFile> files = gatherer.gatherProjects(root, sources, selection);
        CheckRequest request = new CheckRequest(
                files,
                language,
                languageOptions(),
                List.of(),
                diff == null ? null : changedLines(diffText(diff), root),
                selection.projects(),
                present(selection.only(), files));
        return new Question(
                "Checking " + files.size() + " files",
                "check",
                environment.nameOf(root),
                Format.ofChecks(),
                json -> RequestWriter.write(json, request),
                (checker, renderer) -> renderer.render(request, checker.check(request)));
    }

    private static List<String> namesOf(List<Path> paths, Path root) {
        return paths.stream().map(path -> Gatherer.nameOf(root, path)).toList();
    }

    /** A folder with no source is not in the bundle, and a request may name only what is. */
    private static List<String> present(List<String> paths, List<InputFile> files) {
        Bundle names = new Bundle(
                files.stream().map(file -> new SourceFile(file.path(), "")).toList());
        List<String> found = paths.stream()
                .filter(path -> names.kindOf(path) != Workspace.Kind.NOTHING)
                .toList();
        if (found.isEmpty() && !paths.isEmpty()) throw new UsageError("found no source file in '" + paths.get(0) + "'");
        return found;
    }

    /** Where imports that are not relative start: the TypeScript project around the paths, or the folder that holds them all. */
    private Path rootOf(List<Path> given, List<Path> sources, Languages languages) {
        boolean isOneFolder = given.size() == 1 && Files.isDirectory(given.get(0));
        Path common = Files.isDirectory(given.get(0))
                ? given.get(0)
                : Objects.requireNonNull(given.get(0).getParent());
        for (Path path : given) {
            while (!path.startsWith(common) && common.getParent() != null) common = common.getParent();
        }
        List<String> names = sources.stream().map(Path::toString).toList();
        if (names.stream().anyMatch(TYPESCRIPT.asPredicate())
                || names.stream().allMatch(name -> languages.ofPath(name) == null)) {
            for (Path folder = common; folder != null; folder = folder.getParent()) {
                if (ROOT_MARKS.stream().map(folder::resolve).anyMatch(Files::isRegularFile)) return folder;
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
