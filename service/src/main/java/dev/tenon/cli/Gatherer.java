package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gathers a bundle from the disk: the given files and folders, and what they import. Imports are found by a loose
 * pattern, since a file too many does little harm and the languages resolve them exactly.
 */
final class Gatherer {
    private static final Pattern IMPORT = Pattern.compile(
            "(?:\\b(?:from|import|require)\\s*\\(?|<reference\\s+(path|types)\\s*=|\"extends\"\\s*:)\\s*[\"']([^\"'\\n]{1,300})[\"']");
    private static final Pattern CONFIGURATION = Pattern.compile("package\\.json|tsconfig(\\..*)?\\.json");

    private final Languages languages;
    private final Path root;
    private final boolean languageIsNamed;
    private final ModuleFinder modules;
    private final Map<Path, InputFile> gathered = new TreeMap<>();
    private final Deque<Path> unread = new ArrayDeque<>();

    /** The bundle's paths are relative to the root. With a named language, a file of any extension may be given. */
    Gatherer(Languages languages, Path root, boolean languageIsNamed) {
        this.languages = languages;
        this.root = root.toAbsolutePath().normalize();
        this.languageIsNamed = languageIsNamed;
        this.modules = new ModuleFinder(this.root);
    }

    List<InputFile> gather(List<Path> given) {
        for (Path each : given) {
            Path path = each.toAbsolutePath().normalize();
            if (Files.isDirectory(path)) walk(path);
            else if (!Files.exists(path)) throw new UsageError("there is no file or folder '" + nameOf(path) + "'");
            else if (languageIsNamed || isWanted(path)) unread.add(path);
            else
                throw new UsageError(
                        "the extension of '" + nameOf(path) + "' names no language; give one with --language");
            for (Path folder = path; folder != null && folder.startsWith(root); folder = folder.getParent()) {
                for (String name : List.of("package.json", "tsconfig.json")) {
                    if (Files.isRegularFile(folder.resolve(name))) unread.add(folder.resolve(name));
                }
            }
        }
        while (!unread.isEmpty()) {
            Path path = unread.remove();
            if (gathered.containsKey(path)) continue;
            InputFile file = read(modules.onDisk(path), nameOf(path));
            gathered.put(path, file);
            Matcher imports = IMPORT.matcher(file.content());
            while (imports.find())
                unread.addAll(modules.find(path, ("path".equals(imports.group(1)) ? "./" : "") + imports.group(2)));
        }
        return List.copyOf(gathered.values());
    }

    static InputFile read(Path file, String name) {
        try {
            return InputFile.decode(name, Files.readAllBytes(file));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static UsageError unreadable(String name, IOException failure) {
        if (failure instanceof NoSuchFileException) return new UsageError("there is no file '" + name + "'");
        return new UsageError("cannot read '" + name + "': "
                + (failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage()));
    }

    /** Leaves out hidden folders and dependencies, and follows no link to a folder but the one given. */
    private void walk(Path top) {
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
                    if (isWanted(file) && Files.isRegularFile(file)) unread.add(top.resolve(real.relativize(file)));
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw unreadable(nameOf(top), failure);
        }
    }

    private boolean isWanted(Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith("._")
                && (languages.ofPath(name) != null
                        || CONFIGURATION.matcher(name).matches());
    }

    private String nameOf(Path path) {
        return root.relativize(path).toString().replace('\\', '/');
    }
}
