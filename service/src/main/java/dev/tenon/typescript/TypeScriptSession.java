package dev.tenon.typescript;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.compat.Comparison;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Change;
import dev.tenon.language.Checked;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Job;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Session;
import dev.tenon.language.TypeAt;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.api.ModuleExports;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Libraries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Answers one worker's TypeScript requests. */
final class TypeScriptSession implements Session {
    private static final String VARIANT = "typescript";
    /** Keeps the two versions of a comparison from sharing the syntax of a file that did not change. */
    private static final String LATER_VARIANT = "typescript-later";

    private final Caches caches;
    private final Checkers checkers;

    TypeScriptSession(Libraries libraries, Caches caches) {
        this.caches = caches;
        this.checkers = new Checkers(libraries, caches);
    }

    @Override
    public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
        Map<Query, TypeAt> types = new HashMap<>();
        Run run = new Run(job, files.get(0), caches, VARIANT);
        if (emitDeclarations)
            job.diagnostics()
                    .add(Diagnostic.unsupported(
                            files.get(0).span(0, 0), "declaration files are not written for TypeScript"));
        run.guarded(() -> {
            run.load(files);
            run.sources().keepIncluded(queries.stream().map(Query::file).toList());
            checkers.with(List.of(run.sources()), checker -> {
                run.validate(checker);
                for (Query query : queries)
                    run.locally(
                            query.file().span(query.offset(), query.offset()),
                            () -> new Queries(checker)
                                    .answer(run.sources().file(query.file()), query)
                                    .ifPresent(answer -> types.put(query, answer)));
                return types;
            });
        });
        run.publish();
        return new Checked(types, List.of());
    }

    @Override
    public List<PairResult> relate(Job job, Pairs pairs) {
        List<PairResult> results = new ArrayList<>(pairs.pairs().size());
        Run run = new Run(job, pairs.declarations(), caches, VARIANT);
        LimitExceeded limit = run.guarded(() -> {
            run.load(Run.typeScriptFiles(job.bundle()));
            BoundFile declarations = run.sources().addModule(pairs.declarations());
            checkers.with(List.of(run.sources()), checker -> {
                run.validate(checker);
                PairJudge judge = new PairJudge(checker, run, declarations, pairs.typeParameters());
                for (Pairs.Pair pair : pairs.pairs()) results.add(judge.decide(pair));
                return results;
            });
        });
        while (limit != null && results.size() < pairs.pairs().size()) {
            SourceFile source = pairs.pairs().get(results.size()).source();
            results.add(PairResult.undecided(
                    Diagnostic.limit(source.span(0, source.text().length()), limit)));
        }
        run.publish();
        return results;
    }

    @Override
    public List<Change> compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        List<Change> changes = new ArrayList<>();
        Run earlier = new Run(before, entryBefore, caches, VARIANT);
        Run later = new Run(after, entryAfter, caches, LATER_VARIANT);
        LimitExceeded limit = later.guarded(() -> {
            earlier.load(Run.typeScriptFiles(before.bundle()));
            later.load(Run.typeScriptFiles(after.bundle()));
            checkers.with(List.of(earlier.sources(), later.sources()), checker -> {
                earlier.validate(checker);
                later.validate(checker);
                BoundFile from = earlier.sources().file(entryBefore);
                BoundFile to = later.sources().file(entryAfter);
                if (from == null || to == null) return false;
                ModuleExports exports = new ModuleExports(checker.declared);
                return later.locally(
                        entryAfter.span(0, 0),
                        () -> changes.addAll(new Comparison(checker.system, checker.explainer, exports, rules, after)
                                .of(exports.of(from), exports.of(to))));
            });
        });
        if (limit != null) after.diagnostics().add(Diagnostic.limit(entryAfter.span(0, 0), limit));
        earlier.publish();
        later.publish();
        return changes;
    }
}
