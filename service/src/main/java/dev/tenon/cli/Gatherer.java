package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers a bundle from the disk. Imports are found by a pattern, and the languages then resolve them exactly.
 *
 * @param languageIsNamed whether a file of any extension may be given
 */
record Gatherer(Languages languages, boolean languageIsNamed) {
    private static final Pattern IMPORT = Pattern.compile(String.join(
            "|",
            "(?:\\b(?:from|import|require)\\s*\\(?|///\\s*<reference\\s+(path|types)\\s*=|\"extends\"\\s*:)\\s*[\"']([^\"'\\n]{1,300})[\"']",
            // Comments are passed over, as are strings, which may hold what looks like the start of one.
            "/\\*(?s:.*?)\\*/",
            "//.*",
            "\"[^\"\\n]*\"",
            "'[^'\\n]*'",
            "`[^`\\n]*`"));
    private static final Pattern TYPES_OPTION =
            Pattern.compile("(?m)^(?:(?!//).){0,300}?\"types\"\\s*:\\s*\\[([^]]*)]");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");
    private static final Pattern CONFIGURATION = Pattern.compile("package\\.json|tsconfig(\\..*)?\\.json");

    /** The given files, and those in the given folders. */
    List<Path> sources(List<Path> given) {
        List<Path> sources = new ArrayList<>();
        for (Path path : given) {
            if (Files.isDirectory(path)) walk(path, sources);
            else if (languageIsNamed || isWanted(path)) sources.add(path);
            else
                throw new UsageError(
                        "the extension of '" + path.getFileName() + "' names no language; give one with --language");
        }
        return sources;
    }

    /** The sources, what they import and the root's configuration, with paths relative to the root. */
    List<InputFile> gather(Path root, List<Path> sources) {
        ModuleFinder modules = new ModuleFinder(root);
        Map<Path, InputFile> gathered = new TreeMap<>();
        Deque<Path> unread = new ArrayDeque<>(sources);
        unread.addAll(configurationIn(root));
        while (!unread.isEmpty()) {
            Path path = unread.remove();
            if (gathered.containsKey(path)) continue;
            InputFile file =
                    read(modules.onDisk(path), root.relativize(path).toString().replace('\\', '/'));
            gathered.put(path, file);
            for (String specifier : importsOf(file)) unread.addAll(modules.find(path, specifier));
        }
        return List.copyOf(gathered.values());
    }

    private static List<String> importsOf(InputFile file) {
        Stream<String> imports = IMPORT.matcher(file.content())
                .results()
                .filter(found -> found.group(2) != null)
                .map(found -> ("path".equals(found.group(1)) ? "./" : "") + found.group(2));
        if (!file.path().endsWith(".json") || file.path().endsWith("package.json")) return imports.toList();
        Stream<String> types = TYPES_OPTION
                .matcher(file.content())
                .results()
                .flatMap(list -> QUOTED.matcher(list.group(1)).results())
                .map(name -> name.group(1));
        return Stream.concat(imports, types).toList();
    }

    static List<Path> configurationIn(Path folder) {
        return Stream.of("package.json", "tsconfig.json")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    static InputFile read(Path file, String name) {
        try {
            return InputFile.decode(name, Files.readAllBytes(file));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private static UsageError unreadable(Path path, IOException failure) {
        if (failure instanceof AccessDeniedException denied)
            return new UsageError("cannot read '" + denied.getFile() + "': permission denied");
        return new UsageError("cannot read '" + path + "': " + failure.getMessage());
    }

    /** Leaves out hidden folders and dependencies, and follows no link to a folder but the one given. */
    private void walk(Path top, List<Path> sources) {
        try {
            Path real = top.toRealPath();
            Files.walkFileTree(real, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    boolean skipped =
                            !folder.equals(real) && (name.startsWith(".") || name.equals(ModuleFinder.DEPENDENCIES));
                    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (isWanted(file) && Files.isRegularFile(file)) sources.add(top.resolve(real.relativize(file)));
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw unreadable(top, failure);
        }
    }

    private boolean isWanted(Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith("._")
                && (languages.ofPath(name) != null
                        || CONFIGURATION.matcher(name).matches());
    }
}
