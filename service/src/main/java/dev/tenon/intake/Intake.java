package dev.tenon.intake;

import dev.tenon.archive.Retention;
import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Gathering;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.PackageVersion;
import dev.tenon.engine.ParsedOnce;
import dev.tenon.engine.TooLarge;
import dev.tenon.language.Caches;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.language.Reach;
import dev.tenon.language.Selection;
import dev.tenon.npm.Downloads;
import dev.tenon.npm.PackageWorkspace;
import dev.tenon.npm.Registry;
import dev.tenon.patch.Patch;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what requests read from their repositories and from the registry. No thread waits for a download: the imports
 * are followed as far as the packages at hand allow, and again when those that they reached have come.
 *
 * @param caches those that the workers have too, so that nothing is parsed twice; null if nothing outlives a request
 * @param budgets gives what one pass over the imports may spend
 */
public record Intake(
        Languages languages,
        @Nullable Registry registry,
        @Nullable Caches caches,
        Limits limits,
        Supplier<Budget> budgets) {
    /** With more, one of them is likely to have a changed import. */
    private static final int MOST_FILES_COMPARED = 20;

    public FileKinds kinds() {
        return new FileKinds(languages);
    }

    /** The files of a request as a repository. The pointer names their field. */
    public Repository repositoryOf(List<InputFile> files, String pointer) {
        return Repository.of(Gathering.bundleOf(files, pointer, limits), files);
    }

    public void requireRegistryFor(Map<String, List<String>> packages) {
        if (registry == null && !packages.isEmpty()) throw noRegistry("/packages");
    }

    /** Refuses an archive with nothing to check, in words that fit an archive. */
    public void requireSources(Repository archive, CheckRequest request) {
        Selection selection = Selection.of(request.language(), request.projects(), request.only());
        if (selection.projects().isEmpty()
                && languages
                        .sortPaths(archive.offered(), selection, request.options())
                        .isEmpty())
            throw new InvalidRequest(
                    "",
                    "the archive has nothing to check: outside node_modules and hidden folders, no path ends in one of "
                            + languages.extensions());
    }

    /** The gathering for one request. The executor's threads need a stack of {@link Budget#STACK_BYTES}. */
    public Run start(Executor threads) {
        return new Run(threads);
    }

    /** A bundle with no registry needs nothing gathered, so this may run on a worker. It does not spend the worker's short turn. */
    public PreparedCheck prepareBundle(CheckRequest request, Patch patch) {
        Repository current = repositoryOf(request.files(), "/files");
        Baseline baseline = baselineOf(current, Demand.of(request, Map.of(), bytes -> {}), patch);
        Gathered earlier = Gathered.of(
                baseline.isEmpty()
                        ? List.of()
                        : inputsOf((Bundle) baseline.repository().files(), current));
        return new PreparedCheck(
                request, Gathered.of(inputsOf((Bundle) current.files(), current)), earlierOf(earlier, baseline));
    }

    private PreparedCheck.Earlier earlierOf(Gathered gathered, Baseline baseline) {
        Baselines known = new Baselines(caches != null ? caches : Caches.none());
        return new PreparedCheck.Earlier(gathered, baseline.selection(), baseline.changes(), known);
    }

    private Baseline baselineOf(Repository current, Demand demand, Patch patch) {
        try {
            return Baseline.of(current, demand.selection(), patch, kinds(), budgets.get());
        } catch (LimitExceeded limit) {
            throw refusal("undoing the patch", limit);
        }
    }

    private RuntimeException refusal(String work, LimitExceeded limit) {
        if (limit.explanation().contains("time limit")) return new Overloaded(Overloaded.Shortage.IMPORTS);
        return new TooLarge("maxSteps", limits.steps(), "in " + work + ", " + limit.explanation());
    }

    private static List<InputFile> inputsOf(Bundle bundle, Repository repository) {
        return InputFile.listOf(bundle, repository.encodings());
    }

    /** Its repositories share the downloads, and their limits. Its methods are called on its executor, one at a time. */
    public final class Run {
        private final Executor threads;
        private final @Nullable Downloads downloads = registry == null ? null : new Downloads(registry);
        private final Caches parsed = caches != null ? caches : new ParsedOnce();
        private final Gathering gathering = new Gathering(languages, parsed);

        /** The size under which each path is accounted for. */
        private final Map<String, Integer> counted = new HashMap<>();

        private Run(Executor threads) {
            this.threads = threads;
        }

        /** A check of the repository, and with a patch also of the version before it. */
        public CompletableFuture<PreparedCheck> prepare(
                Repository repository, CheckRequest asked, Demand demand, @Nullable Patch patch) {
            Baseline baseline = patch == null ? null : baselineOf(repository, demand, patch);
            return gather(repository, demand).thenCompose(current -> {
                CheckRequest request = withoutUnread(asked, repository, current);
                if (baseline == null)
                    return CompletableFuture.completedFuture(new PreparedCheck(request, current, null));
                Gathered atHand = baseline.isEmpty() ? Gathered.of(List.of()) : withOldTexts(current, baseline, demand);
                CompletableFuture<Gathered> old = atHand != null
                        ? CompletableFuture.completedFuture(atHand)
                        : gather(baseline.repository(), demand.with(baseline.selection()));
                return old.thenApply(earlier -> new PreparedCheck(request, current, earlierOf(earlier, baseline)));
            });
        }

        /** Most small patches change no import, and then the old version reads the same files. Null for any other. */
        private @Nullable Gathered withOldTexts(Gathered current, Baseline baseline, Demand demand) {
            Map<String, SourceFile> old =
                    baseline.changes().editedInPlace(path -> kinds().retention(path) != Retention.NOTHING);
            if (old == null || old.size() > MOST_FILES_COMPARED) return null;
            List<InputFile> files = new ArrayList<>();
            Budget budget = budgets.get();
            for (InputFile file : current.files()) {
                SourceFile before = old.remove(file.path());
                if (before != null
                        && !asksForTheSame(before, new SourceFile(file.path(), file.content()), demand, budget))
                    return null;
                files.add(before == null ? file : new InputFile(file.path(), before.text(), file.encoding()));
            }
            // One that was not read may be a lock file.
            return old.isEmpty() ? new Gathered(files, current.packages(), current.unavailable()) : null;
        }

        private boolean asksForTheSame(SourceFile before, SourceFile after, Demand demand, Budget budget) {
            try {
                Language language = languages.ofPath(after.path());
                Reach reach = new Reach(List.of(), List.of(), true, demand.selection(), Map.of(), budget, parsed);
                // A file that was only seen to exist is empty, and has no text to compare.
                return !after.text().isEmpty() && language != null && language.asksForTheSame(before, after, reach);
            } catch (LimitExceeded tooDeep) {
                return false;
            }
        }

        /**
         * A package of the registry, such as {@code kettle@1.2.0} or {@code kettle@latest}. The future fails with
         * {@link dev.tenon.npm.Unavailable} if it cannot be had.
         */
        public CompletableFuture<Repository> published(String specifier, String pointer) {
            if (downloads == null) throw noRegistry(pointer);
            return downloads
                    .published(specifier)
                    .thenApplyAsync(found -> Repository.of(found.files(), kinds()), threads);
        }

        public CompletableFuture<Gathered> gather(Repository repository, Demand demand) {
            requireRegistryFor(demand.packages());
            Budget budget = budgets.get();
            PackageWorkspace installed = downloads == null && repository.origin() != Repository.Origin.ARCHIVE
                    ? null
                    : new PackageWorkspace(
                            repository.files(), repository.offered(), demand.packages(), downloads, budget);
            Bundle read;
            try {
                read = read(installed == null ? repository.files() : installed, repository, demand, budget);
            } catch (LimitExceeded limit) {
                // The check of a bundle runs into the same limit, and can say where.
                if (!(repository.files() instanceof Bundle given)
                        || (installed != null && installed.wasAskedForAPackage()))
                    throw refusal("following the imports", limit);
                read = given;
            }
            if (installed == null || downloads == null)
                return CompletableFuture.completedFuture(Gathered.of(inputsOf(read, repository)));
            if (!installed.isSettled())
                return downloads.settled().thenComposeAsync(unused -> gather(repository, demand), threads);
            List<PackageVersion> packages = installed.releasesRead().stream()
                    .map(release -> new PackageVersion(release.name(), release.version()))
                    .toList();
            return CompletableFuture.completedFuture(
                    new Gathered(inputsOf(read, repository), packages, installed.unavailable()));
        }

        private Bundle read(Workspace workspace, Repository repository, Demand demand, Budget budget) {
            Bundle given = repository.files() instanceof Bundle bundle ? bundle : null;
            Workspace metered = new MeteredWorkspace(workspace, file -> {
                if (given == null || given.file(file.path()) == null) count(file, demand);
            });
            Demand.Api api = demand.api();
            Bundle read = api != null
                    ? gathering.gatherApi(
                            metered,
                            repository.offered(),
                            api.entry(),
                            api.side(),
                            demand.selection(),
                            demand.options(),
                            budget)
                    : gathering.gather(
                            metered,
                            repository.offered(),
                            demand.byProjects(),
                            demand.selection(),
                            demand.options(),
                            budget);
            // A language may have stopped at a limit and said nothing, since that is for the check to report.
            budget.spend(0);
            return given == null ? read : union(given, read);
        }

        private void count(SourceFile file, Demand demand) {
            int more = file.text().length() - counted.getOrDefault(file.path(), 0);
            if (more <= 0) return;
            demand.memory().accept(more);
            counted.put(file.path(), file.text().length());
        }
    }

    /** A folder of which nothing was read is not in the bundle, and a request may name only what is. */
    private static CheckRequest withoutUnread(CheckRequest request, Repository repository, Gathered gathered) {
        List<String> only = request.only().stream()
                .map(BundlePaths::normalize)
                .filter(folder -> repository.files().kindOf(folder) != Workspace.Kind.FOLDER
                        || gathered.files().stream().anyMatch(file -> BundlePaths.isWithin(file.path(), folder)))
                .toList();
        return only.isEmpty() || only.size() == request.only().size()
                ? request
                : new CheckRequest(
                        request.files(),
                        request.language(),
                        request.options(),
                        request.queries(),
                        request.changedLines(),
                        request.projects(),
                        only);
    }

    private static Bundle union(Bundle given, Bundle read) {
        Map<String, SourceFile> files = new HashMap<>();
        Map<String, Link> links = new TreeMap<>();
        for (Bundle bundle : List.of(read, given)) {
            bundle.files().forEach(file -> files.put(file.path(), file));
            bundle.links().forEach(link -> links.put(link.path(), link));
        }
        return new Bundle(files.values(), links.values());
    }

    public static InvalidRequest noRegistry(String pointer) {
        return new InvalidRequest(
                pointer,
                "'" + pointer.substring(1).replace('/', '.')
                        + "' needs a registry, and none is set: see --npm-registry");
    }
}
