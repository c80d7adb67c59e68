package dev.tenon.typescript;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.resolve.Resolution;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reuses what the last check of a project found in each file, while the file and all that it can see of others are
 * unchanged. The cache's key only finds a likely version; what is reused is decided by comparing the two.
 */
final class CheckedFiles {
    private static final int BYTES_PER_DIAGNOSTIC = 1000;
    private static final int BYTES_PER_ENTRY = 400;

    /**
     * @param own the file itself, to compare its exports with a later version's, for as long as another cache holds it
     * @param found null if it was not checked
     */
    private record Entry(
            FileFacts facts,
            WeakReference<ProjectFile> own,
            @Nullable List<Diagnostic> found) {}

    /** @param globals the paths of the files that are seen everywhere, in the order in which they merge */
    private record Version(Options options, Set<String> libraries, List<String> globals, Map<String, Entry> entries) {}

    private final Caches caches;
    private final Sources sources;
    private final List<FileFacts> facts;
    private final String key;
    private final Version current;
    private final Map<String, Entry> earlier;
    private final Set<String> changed = new HashSet<>();

    /** The facts are those of the project's files, in their order. */
    CheckedFiles(Caches caches, Sources sources, List<FileFacts> facts) {
        this.caches = caches;
        this.sources = sources;
        this.facts = facts;
        List<String> globals = sources.files().stream()
                .filter(FileFacts::isSeenEverywhere)
                .map(file -> file.source().path())
                .toList();
        this.current = new Version(sources.options(), sources.libraries(), globals, new HashMap<>(2 * facts.size()));
        this.key = keyOf(sources, globals);
        Version last = caches.checked(key, Version.class);
        boolean isAlike = last != null
                && last.options.equals(current.options)
                && last.libraries.equals(current.libraries)
                && last.globals.equals(globals);
        this.earlier = last != null && isAlike ? last.entries : Map.of();
        List<ProjectFile> files = sources.project().files();
        for (int i = 0; i < files.size(); i++) {
            Entry entry = earlier.get(files.get(i).path());
            if (entry == null || !entry.facts.equals(facts.get(i)))
                changed.add(files.get(i).path());
        }
    }

    private static String keyOf(Sources sources, List<String> globals) {
        String first = "";
        String last = "";
        for (ProjectFile file : sources.project().files()) {
            if (!sources.project().checks(file) || Packages.isInstalled(file.path())) continue;
            if (first.isEmpty() || file.path().compareTo(first) < 0) first = file.path();
            if (file.path().compareTo(last) > 0) last = file.path();
        }
        return "typescript " + sources.options().hashCode() + " " + globals.hashCode() + " " + first + " " + last;
    }

    boolean isChanged(ProjectFile file) {
        return changed.contains(file.path());
    }

    /**
     * What was found in each file that needs no second check.
     *
     * @param isWanted whether a file's findings are asked for
     * @param exportsAreSame of an earlier and a later version of a file
     */
    Map<BoundFile, List<Diagnostic>> reusable(
            Predicate<BoundFile> isWanted, BiPredicate<ProjectFile, ProjectFile> exportsAreSame) {
        Map<BoundFile, List<Diagnostic>> reusable = new HashMap<>();
        for (ProjectFile file : sources.project().files()) {
            Entry entry = isChanged(file) ? null : earlier.get(file.path());
            if (entry != null
                    && entry.found != null
                    && isWanted.test(file.bound())
                    && entry.found.stream().allMatch(this::pointsAtCurrentText))
                reusable.put(file.bound(), entry.found);
        }
        if (reusable.isEmpty()) return reusable;
        // Comparing a file's exports costs about as much as checking it.
        Set<String> affected = affected(changed.size() > reusable.size() ? (before, after) -> false : exportsAreSame);
        if (current.globals.stream().anyMatch(affected::contains)) return new HashMap<>();
        reusable.keySet().removeIf(file -> affected.contains(file.source().path()));
        return reusable;
    }

    /** The files that may export something else than before. */
    private Set<String> affected(BiPredicate<ProjectFile, ProjectFile> exportsAreSame) {
        Set<String> affected = new HashSet<>();
        for (String path : earlier.keySet()) if (sources.project().file(path) == null) affected.add(path);
        for (ProjectFile file : sources.project().files()) {
            Entry entry = isChanged(file) ? earlier.get(file.path()) : null;
            ProjectFile before = entry == null ? null : entry.own.get();
            if (isChanged(file) && (before == null || !exportsAreSame.test(before, file))) affected.add(file.path());
        }
        Map<String, List<String>> importers = affected.isEmpty() ? Map.of() : importers();
        for (Deque<String> pending = new ArrayDeque<>(affected); !pending.isEmpty(); ) {
            for (String importer : importers.getOrDefault(pending.pop(), List.of()))
                if (affected.add(importer)) pending.push(importer);
        }
        return affected;
    }

    private Map<String, List<String>> importers() {
        Map<String, List<String>> importers = new HashMap<>();
        for (FileFacts file : facts) {
            for (Resolution resolution : file.resolutions()) {
                if (resolution.path() != null)
                    importers
                            .computeIfAbsent(resolution.path(), unused -> new ArrayList<>())
                            .add(file.source().path());
            }
        }
        return importers;
    }

    private boolean pointsAtCurrentText(Diagnostic diagnostic) {
        return diagnostic.related().stream().allMatch(related -> isCurrent(related.span()))
                && diagnostic.fixes().stream()
                        .flatMap(fix -> fix.edits().stream())
                        .allMatch(edit -> isCurrent(edit.span()));
    }

    /** A place that is in neither version is in the library. */
    private boolean isCurrent(Span span) {
        ProjectFile file = sources.project().file(span.file().path());
        return file == null
                ? !earlier.containsKey(span.file().path())
                : file.bound().source().equals(span.file());
    }

    /** Makes this the version that the next check is compared with. */
    void keep(Map<BoundFile, List<Diagnostic>> found) {
        long bytes = 0;
        List<ProjectFile> files = sources.project().files();
        for (int i = 0; i < files.size(); i++) {
            ProjectFile file = files.get(i);
            SourceFile source = file.bound().source();
            List<Diagnostic> own = found.get(file.bound());
            current.entries.put(source.path(), new Entry(facts.get(i), new WeakReference<>(file), own));
            bytes += BYTES_PER_ENTRY + 2L * source.text().length();
            if (own != null) bytes += (long) BYTES_PER_DIAGNOSTIC * own.size();
        }
        caches.keepChecked(key, current, (int) Math.min(bytes, Integer.MAX_VALUE));
    }
}
