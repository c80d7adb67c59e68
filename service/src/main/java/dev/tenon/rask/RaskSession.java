package dev.tenon.rask;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Checked;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Job;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Session;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.rask.compare.ApiComparison;
import dev.tenon.rask.infer.Checker;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.Probes;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.query.RaskInsight;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.ParsedFile;
import dev.tenon.rask.syntax.Parser;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers requests about Rask. It keeps nothing between them: parsed files are in the shared cache, and types are cheap. */
final class RaskSession implements Session {
    private final Library library;
    private final Caches caches;

    RaskSession(Library library, Caches caches) {
        this.library = library;
        this.caches = caches;
    }

    @Override
    public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
        Probes probes = new Probes(queries, job.budget());
        if (!files.isEmpty()) run(job, files, probes);
        return new Checked(probes.answers(), List.of());
    }

    @Override
    public Dialect dialect() {
        return RaskInsight.DIALECT;
    }

    @Override
    public void inspect(Job job, List<SourceFile> files, List<Query> places, Consumer<Insight> work) {
        Run run = run(job, files, new Probes(places, job.budget()), Checker::checkQueried);
        if (run.limit() == null) work.accept(new RaskInsight(run.checker().program(), job.bundle()));
    }

    @Override
    public List<PairResult> relate(Job job, Pairs pairs) {
        List<SourceFile> files = new ArrayList<>(sourcesOf(job));
        files.add(pairs.declarations());
        Run run = run(job, files, new Probes(List.of(), job.budget()));
        if (run.limit() != null)
            return pairs.pairs().stream()
                    .map(pair ->
                            PairResult.undecided(Diagnostic.limit(pair.source().span(0, 0), run.limit())))
                    .toList();
        return new PairJudge(run.checker(), run.unitOf(pairs.declarations())).judge(pairs);
    }

    @Override
    public Differences compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        Run earlier = run(before, sourcesOf(before), new Probes(List.of(), before.budget()));
        Run later = run(after, sourcesOf(after), new Probes(List.of(), after.budget()));
        if (earlier.limit() != null || later.limit() != null) return Differences.NONE;
        ConsumerRuns consumers = new ConsumerRuns(
                new ConsumerRuns.Version(before, sourcesOf(before), BundlePaths.folderOf(entryBefore.path())),
                new ConsumerRuns.Version(after, sourcesOf(after), BundlePaths.folderOf(entryAfter.path())),
                (job, files) -> run(job, files, new Probes(List.of(), job.budget())));
        boolean partlyKnown = after.diagnostics().sorted().stream()
                .anyMatch(found -> found.category() != Category.SEMANTIC || found.code() == RaskCode.UNKNOWN_IMPORT);
        try {
            return new ApiComparison(
                            earlier.checker(),
                            earlier.unitOf(entryBefore),
                            later.checker(),
                            later.unitOf(entryAfter),
                            rules)
                    .differences(consumers, partlyKnown, after.diagnostics());
        } catch (LimitExceeded limit) {
            after.diagnostics().add(Diagnostic.limit(entryAfter.span(0, 0), limit));
            return Differences.NONE;
        }
    }

    private static List<SourceFile> sourcesOf(Job job) {
        return job.bundle().files().stream()
                .filter(file -> BundlePaths.hasExtension(file.path(), Rask.EXTENSION))
                .toList();
    }

    /** A checked program, or as much of it as was reached before a limit. */
    private record Run(
            Checker checker,
            Map<String, Unit> units,
            @Nullable LimitExceeded limit) {
        /** A manifest is in no package, and stands for the one in its directory. */
        Unit unitOf(SourceFile file) {
            Unit own = units.get(file.path());
            if (own != null) return own;
            String folder = BundlePaths.folderOf(file.path());
            return units.values().stream()
                    .filter(unit -> unit.namespace().name.equals(folder))
                    .findFirst()
                    .orElseThrow(() -> new InvalidRequest(
                            "/entry", "the directory of the entry '" + file.path() + "' holds no Rask package"));
        }
    }

    private Run run(Job job, List<SourceFile> files, Probes probes) {
        return run(job, files, probes, Checker::checkAll);
    }

    private Run run(Job job, List<SourceFile> files, Probes probes, Consumer<Checker> check) {
        Boolean older = olderEdition(job.options());
        Budget budget = job.budget();
        Program program = new Program(library, budget, new Reporter(job.diagnostics(), budget), probes);
        Checker checker = new Checker(program);
        int depth = budget.depth();
        Span place = files.get(0).span(0, 0);
        try {
            List<ParsedFile> parsed = new ArrayList<>();
            for (SourceFile file : files) {
                place = file.span(0, 0);
                parsed.add(caches.parsed(
                        file, "rask " + budget.maxNesting(), ParsedFile.class, () -> Parser.parse(file, budget)));
            }
            Map<String, Unit> units = program.load(parsed, older);
            check.accept(checker);
            return new Run(checker, units, null);
        } catch (LimitExceeded limit) {
            budget.unwindTo(depth);
            job.diagnostics().add(Diagnostic.limit(Objects.requireNonNullElse(program.reached, place), limit));
            return new Run(checker, Map.of(), limit);
        }
    }

    /** Null where each file decides. */
    private static @Nullable Boolean olderEdition(Map<String, Object> options) {
        Object edition = options.get(Rask.EDITION);
        if (edition == null) return null;
        if (edition.equals(Rask.CURRENT_EDITION) || edition.equals(Rask.OLDER_EDITION))
            return edition.equals(Rask.OLDER_EDITION);
        throw new InvalidRequest(
                "/options/edition",
                "options.edition must be \"" + Rask.CURRENT_EDITION + "\" or \"" + Rask.OLDER_EDITION + "\"");
    }
}
