package dev.tenon.typescript;

import dev.tenon.diagnostic.Severity;
import dev.tenon.language.Caches;
import dev.tenon.language.Change;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Job;
import dev.tenon.language.Side;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.api.EntryFile;
import dev.tenon.typescript.api.Gaps;
import dev.tenon.typescript.api.Release;
import dev.tenon.typescript.api.ReleaseLoader;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.project.Projects;
import dev.tenon.typescript.resolve.Json;
import dev.tenon.typescript.resolve.Packages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One version of a library in a comparison. It is checked alone, under its own options and globals. */
final class VersionCheck {
    final Job job;
    final SourceFile entry;
    private final Request request;
    private final Caches caches;
    private final Checkers checkers;
    private final Release release;
    /** By the files that are hidden from them. */
    private final Map<Set<String>, ConsumerChecks> consumers = new HashMap<>();

    private final Map<String, Set<String>> hidden = new HashMap<>();

    VersionCheck(Job job, SourceFile entry, Side side, Caches caches, Checkers checkers) {
        this.job = job;
        this.entry = entry;
        this.caches = caches;
        this.checkers = checkers;
        String variant = TypeScriptSession.variantOf(side);
        // Read as empty, it would seem to have lost every subpath.
        if (ReleaseLoader.isManifest(entry.path()) && !(Json.readValue(entry, fault -> {}) instanceof Map))
            throw new InvalidRequest(
                    "/entry", "'entry' is needed: the package.json of '" + side.field() + "' is not valid JSON");
        Bundle bundle = job.bundle();
        List<String> sources =
                bundle.paths().stream().filter(TypeScript::isCode).toList();
        Projects.Input input =
                new Projects.Input(bundle, sources, bundle.paths(), job.selection(), job.options(), entry);
        this.request = new Request(job, List.of(), entry, caches, variant);
        this.release = new ReleaseLoader(input, caches, variant, job.budget(), job.diagnostics()::add).load();

        if (release.entries().isEmpty()) {
            throw new InvalidRequest(
                    "/entry",
                    "'entry' is needed: the package.json of '" + side.field()
                            + "' names no source or declaration file that is there");
        }
    }

    Release release() {
        return release;
    }

    /** What the main entry reaches and is missing, and then what only the other subpaths do. */
    record Missing(List<Gaps.Gap> ofMain, List<Gaps.Gap> ofOthers) {}

    /** Reports the errors of the files that it checks. An entry that the other version lacks is gone, whatever is in it. */
    Missing check(VersionCheck other) {
        Project project = release.project();
        if (project.files().stream().anyMatch(project::checks))
            new Run(request, project, caches).on(checkers, checker -> {});
        List<EntryFile> compared = release.entries().values().stream()
                .filter(one -> !one.unlisted()
                        && (isMain(one) || other.release.entries().containsKey(one.key())))
                .toList();
        for (BoundFile file :
                ownFilesFrom(compared.stream().map(EntryFile::path).toList()))
            job.diagnostics().addAll(file.tree().errors());
        Sources sources = new Sources(job, project);
        return checkers.with(List.of(sources), checker -> {
            Gaps gaps = new Gaps(checker.declared, sources);
            return new Missing(gaps.behind(filesOf(compared, true)), gaps.behind(filesOf(compared, false)));
        });
    }

    private static boolean isMain(EntryFile one) {
        return one.key().subpath().equals(Change.MAIN_ENTRY);
    }

    private List<BoundFile> filesOf(List<EntryFile> entries, boolean main) {
        return entries.stream()
                .filter(one -> isMain(one) == main)
                .map(this::fileOf)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Null for one that could not be read, which is reported. */
    @Nullable
    BoundFile fileOf(EntryFile one) {
        ProjectFile file = release.project().file(one.path());
        return file == null ? null : file.bound();
    }

    /** The files of the library itself that these reach, by path. */
    List<BoundFile> ownFilesFrom(List<String> starts) {
        Project project = release.project();
        Set<String> reached = project.reachedFrom(starts);
        job.budget().spend(reached.size());
        return reached.stream()
                .filter(path -> !Packages.isInstalled(path))
                .sorted()
                .map(path -> Objects.requireNonNull(project.file(path)).bound())
                .toList();
    }

    /**
     * A subpath may serve a package that consumers install themselves. Where both versions lack that in the same way, in
     * declarations that are written the same, the release did not change them.
     */
    void report(Missing own, Missing other) {
        for (Gaps.Gap gap : own.ofMain()) job.diagnostics().add(gap.diagnostic());
        for (Gaps.Gap gap : own.ofOthers()) {
            job.budget().spend(other.ofOthers().size());
            job.diagnostics()
                    .add(
                            gap.isAlsoIn(other.ofOthers())
                                    ? gap.diagnostic().withSeverity(Severity.WARNING)
                                    : gap.diagnostic());
        }
    }

    boolean fails(SourceFile consumer, EntryFile.Key key) {
        EntryFile target = release.entries().get(key);
        Set<String> unseen = target == null ? Set.of() : hidden.computeIfAbsent(target.path(), this::hiddenFrom);
        return consumers
                .computeIfAbsent(
                        unseen,
                        paths -> new ConsumerChecks(job, release.project().without(paths), checkers))
                .fails(consumer, target == null ? null : target.path());
    }

    /** A consumer of one entry does not see what only the others add to its modules and to the globals. */
    private Set<String> hiddenFrom(String entryPath) {
        Set<String> seen = release.project().reachedFrom(List.of(entryPath));
        return ownFilesFrom(
                        release.entries().values().stream().map(EntryFile::path).toList())
                .stream()
                .filter(file -> file.module() == null || !file.augmentations().isEmpty())
                .map(file -> file.source().path())
                .filter(path -> !seen.contains(path))
                .collect(Collectors.toSet());
    }
}
