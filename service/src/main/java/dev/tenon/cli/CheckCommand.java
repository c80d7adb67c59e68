package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Languages;
import dev.tenon.intake.PreparedCheck;
import dev.tenon.language.Selection;
import dev.tenon.patch.Patch;
import dev.tenon.report.Format;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = CheckCommand.NAME,
        description = "Checks files and folders, with the modules and declarations that they import.")
final class CheckCommand extends AskingCommand {
    static final String NAME = "check";
    private static final Pattern TYPESCRIPT = Pattern.compile("(?i)\\.[cm]?tsx?$");
    private static final List<String> ROOT_MARKS = List.of("package.json", "tsconfig.json", "jsconfig.json");
    private static final List<String> LUA_ROOT_MARKS =
            List.of(".luarc.json", ".luarc.jsonc", ".emmyrc.json", ".luacheckrc");

    @Parameters(paramLabel = "PATH", description = "Files or folders; the working folder by default.")
    List<String> paths = new ArrayList<>();

    @Mixin
    ChangeOptions change = new ChangeOptions();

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
        Patch patch = change.patch(environment, root);
        CheckRequest wanted = new CheckRequest(
                List.of(),
                language,
                languageOptions(),
                List.of(),
                change.changedLines(environment, root),
                selection.projects(),
                withSources(selection.only(), namesOf(sources, root)));
        PreparedCheck check = gatherer.prepare(root, sources, wanted, patch);
        String rootName = environment.nameOf(root);
        return new Question(
                "Checking " + check.request().files().size() + " files",
                "check",
                rootName,
                Format.ofChecks(),
                json -> new RemoteCheck(check, patch, root, rootName).write(json),
                (checker, renderer) -> renderer.render(check.request(), check.run(checker)));
    }

    private static List<String> namesOf(List<Path> paths, Path root) {
        return paths.stream().map(path -> Gatherer.nameOf(root, path)).toList();
    }

    /** A folder with no source is not in the bundle, and a request may name only what is. */
    private static List<String> withSources(List<String> paths, List<String> sources) {
        Bundle names = new Bundle(
                sources.stream().map(path -> new SourceFile(path, "")).toList());
        List<String> found = paths.stream()
                .filter(path -> names.kindOf(path) != Workspace.Kind.NOTHING)
                .toList();
        if (found.isEmpty() && !paths.isEmpty()) throw new UsageError("found no source file in '" + paths.get(0) + "'");
        return found;
    }

    /** Where imports that are not relative start: the TypeScript or Lua project around the paths, or the folder that holds them all. */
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
        boolean isLua = names.stream().allMatch(name -> name.endsWith(".lua") || languages.ofPath(name) == null);
        for (Path folder = common;
                isLua && folder != null && folder.startsWith(environment.folder());
                folder = folder.getParent()) {
            if (LUA_ROOT_MARKS.stream().map(folder::resolve).anyMatch(Files::isRegularFile)) return folder;
        }
        return !isOneFolder && common.startsWith(environment.folder()) ? environment.folder() : common;
    }
}
