package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.source.BundlePaths;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers a bundle from the disk.
 *
 * @param languageIsNamed whether a file of any extension may be given
 */
record Gatherer(Languages languages, boolean languageIsNamed) {
    private static final Pattern TSCONFIG = Pattern.compile("tsconfig(\\..*)?\\.json");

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
        if (sources.stream().allMatch(path -> path.toString().endsWith(".json")))
            throw new UsageError("found no source file; the extensions are "
                    + String.join(
                            " ",
                            languages.all().stream()
                                    .flatMap(language -> language.extensions().stream())
                                    .toList()));
        return sources;
    }

    /** The sources, what they import and the root's configuration, with paths relative to the root. */
    List<InputFile> gather(Path root, List<Path> sources) {
        ModuleFinder modules = new ModuleFinder(root);
        Set<Path> given = new LinkedHashSet<>(sources);
        given.addAll(configurationIn(root));
        Deque<Path> unread = new ArrayDeque<>(given);
        for (Path path : given) {
            if (isTsconfig(path)) unread.addAll(modules.configure(path));
        }
        Map<Path, InputFile> gathered = new TreeMap<>();
        while (!unread.isEmpty()) {
            Path path = unread.remove();
            if (gathered.containsKey(path)) continue;
            String name = root.relativize(path).toString().replace('\\', '/');
            // Of imported JavaScript, the checker needs to know only that it exists.
            InputFile file = ModuleFinder.isJavaScript(name) && !given.contains(path)
                    ? InputFile.of(name, "")
                    : Disk.read(modules.onDisk(path), name);
            gathered.put(path, file);
            for (String specifier : Imports.of(file)) unread.addAll(modules.find(path, specifier));
        }
        return List.copyOf(gathered.values());
    }

    static List<Path> configurationIn(Path folder) {
        return Stream.of(ModuleFinder.MANIFEST, "tsconfig.json")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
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
            throw Disk.unreadable(top, failure);
        }
    }

    /** JSX is wanted so that the checker can say that it was not checked. */
    private boolean isWanted(Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith("._")
                && (languages.ofPath(name) != null
                        || BundlePaths.hasExtension(name, ".tsx")
                        || name.equals(ModuleFinder.MANIFEST)
                        || isTsconfig(file));
    }

    private static boolean isTsconfig(Path file) {
        return TSCONFIG.matcher(String.valueOf(file.getFileName())).matches();
    }
}
