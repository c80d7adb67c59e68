package dev.tenon.cli;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.engine.Gathering;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.language.Caches;
import dev.tenon.language.Selection;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a bundle from the disk.
 *
 * @param language the one that the user named, for which a file of any extension may be given
 * @param caches keeps what is parsed on the way, for the check
 */
record Gatherer(Languages languages, @Nullable String language, Map<String, Object> options, Caches caches) {
    private static final List<String> JAVASCRIPT = List.of(".js", ".jsx", ".mjs", ".cjs");

    /** The given files, and the sources and configurations in the given folders. */
    List<Path> sources(List<Path> given) {
        List<Path> sources = new ArrayList<>();
        for (Path path : given) {
            if (Files.isDirectory(path)) walk(path, sources);
            else if (language != null || isWanted(path)) sources.add(path);
            else
                throw new UsageError(
                        "the extension of '" + path.getFileName() + "' names no language; give one with --language");
        }
        return sources;
    }

    /** All the sources, what they import and their configuration, with paths relative to the root. */
    List<InputFile> gather(Path root, List<Path> sources) {
        return gather(root, sources, false, Selection.of(language, List.of(), List.of()));
    }

    /** What a check of the sources reads, by the projects that they belong to. */
    List<InputFile> gatherProjects(Path root, List<Path> sources, Selection selection) {
        return gather(root, sources, true, selection);
    }

    private List<InputFile> gather(Path root, List<Path> sources, boolean byProjects, Selection selection) {
        Set<Path> folders = new HashSet<>(Set.of(root));
        for (Path source : sources) {
            Path folder = source.getParent();
            while (folder != null && folder.startsWith(root) && folders.add(folder)) folder = folder.getParent();
        }
        Set<String> offered = new TreeSet<>();
        for (Path source : sources) offered.add(nameOf(root, source));
        for (Path folder : folders) configurationsIn(folder).forEach(found -> offered.add(nameOf(root, found)));
        List<String> paths = List.copyOf(offered);
        if (selection.projects().isEmpty()
                && languages.sortPaths(paths, selection, options).isEmpty())
            throw new UsageError("found no source file; the extensions are " + languages.extensions());
        DiskWorkspace disk = new DiskWorkspace(root);
        Gathering gathering = new Gathering(languages, caches);
        return disk.inputsOf(
                onLargeStack(() -> gathering.gather(disk, paths, byProjects, selection, options, Budget.unlimited())));
    }

    static String nameOf(Path root, Path path) {
        return root.relativize(path).toString().replace('\\', '/');
    }

    private static Bundle onLargeStack(Supplier<Bundle> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> new Thread(null, task, "tenon-gather", Budget.STACK_BYTES).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof LimitExceeded limit) throw new UsageError(limit.explanation());
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private List<Path> configurationsIn(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> languages.isConfiguration(String.valueOf(child.getFileName())))
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException failure) {
            throw Disk.unreadable(folder, failure);
        }
    }

    /** Leaves out hidden folders and dependencies, and follows no link to a folder but the one given. */
    private void walk(Path top, List<Path> sources) {
        try {
            Path real = top.toRealPath();
            Files.walkFileTree(real, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    boolean skipped = !folder.equals(real) && (name.startsWith(".") || name.equals("node_modules"));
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

    /** JavaScript is offered, and read only where an option or a configuration asks for it. */
    private boolean isWanted(Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith("._")
                && (languages.ofPath(name) != null
                        || languages.isConfiguration(name)
                        || JAVASCRIPT.stream().anyMatch(extension -> BundlePaths.hasExtension(name, extension)));
    }
}
