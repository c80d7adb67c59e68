package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.intake.Demand;
import dev.tenon.intake.Intake;
import dev.tenon.intake.IntakeThreads;
import dev.tenon.intake.PreparedCheck;
import dev.tenon.intake.Repository;
import dev.tenon.language.Selection;
import dev.tenon.patch.Patch;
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
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a bundle from the disk.
 *
 * @param language the one that the user named, for which a file of any extension may be given
 */
record Gatherer(Intake intake, @Nullable String language, Map<String, Object> options) {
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
        Selection selection = Selection.of(language, List.of(), List.of());
        Repository repository = repositoryOf(root, sources, selection);
        return await(run -> run.gather(repository, new Demand(false, selection, options, Map.of(), bytes -> {})))
                .files();
    }

    /** A check of the sources, by the projects that they belong to. The request has no files yet. */
    PreparedCheck prepare(Path root, List<Path> sources, CheckRequest request, @Nullable Patch patch) {
        Demand demand = Demand.of(request, Map.of(), bytes -> {});
        Repository repository = repositoryOf(root, sources, demand.selection());
        return await(run -> run.prepare(repository, request, demand, patch));
    }

    Repository repositoryOf(Path root, List<Path> sources, Selection selection) {
        Repository repository = filesOf(root, sources);
        Languages languages = intake.languages();
        if (selection.projects().isEmpty()
                && languages.sortPaths(repository.offered(), selection, options).isEmpty())
            throw new UsageError("found no source file; the extensions are " + languages.extensions());
        return repository;
    }

    /** The sources, and the configurations in their folders. */
    Repository filesOf(Path root, List<Path> sources) {
        Set<Path> folders = new HashSet<>(Set.of(root));
        for (Path source : sources) {
            Path folder = source.getParent();
            while (folder != null && folder.startsWith(root) && folders.add(folder)) folder = folder.getParent();
        }
        Set<String> offered = new TreeSet<>();
        for (Path source : sources) offered.add(nameOf(root, source));
        for (Path folder : folders) configurationsIn(folder).forEach(found -> offered.add(nameOf(root, found)));

        DiskWorkspace disk = new DiskWorkspace(root);
        return new Repository(Repository.Origin.DISK, disk, List.copyOf(offered), disk::encodingOf);
    }

    static String nameOf(Path root, Path path) {
        return root.relativize(path).toString().replace('\\', '/');
    }

    /** Runs a gathering to its end. */
    <T> T await(Function<Intake.Run, CompletableFuture<T>> work) {
        Executor threads = task -> IntakeThreads.thread(task).start();
        try {
            return CompletableFuture.completedFuture(intake.start(threads))
                    .thenComposeAsync(work, threads)
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private List<Path> configurationsIn(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> intake.languages().isConfiguration(String.valueOf(child.getFileName())))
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

    private boolean isWanted(Path file) {
        return intake.kinds().isWanted(String.valueOf(file.getFileName()));
    }
}
