package dev.tenon.luanext;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.language.Checked;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Job;
import dev.tenon.language.Language;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Session;
import dev.tenon.luanext.check.Engine;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.query.LuaInsight;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** LuaNext at work on one worker. Only its engines outlive a request. */
final class LuaSession implements Session {
    private final Language language;
    private final StandardLibrary library;
    private final Caches caches;
    private final Map<Boolean, Engine> engines = new HashMap<>();

    LuaSession(Language language, StandardLibrary library, Caches caches) {
        this.language = language;
        this.library = library;
        this.caches = caches;
    }

    @Override
    public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
        Options options = Options.of(job.options());
        return withEngine(
                options,
                job.budget(),
                engine -> new BundleCheck(job, options, library, engine, caches).run(files, queries, emitDeclarations));
    }

    @Override
    public Dialect dialect() {
        return LuaInsight.DIALECT;
    }

    @Override
    public void inspect(Job job, List<SourceFile> files, List<Query> places, Consumer<Insight> work) {
        Options options = Options.of(job.options());
        withEngine(options, job.budget(), engine -> {
            work.accept(new BundleCheck(job, options, library, engine, caches).insight(files, places));
            return engine;
        });
    }

    @Override
    public List<PairResult> relate(Job job, Pairs pairs) {
        Options options = Options.of(job.options());
        return withEngine(
                options,
                job.budget(),
                engine -> new PairCheck(job, new BundleCheck(job, options, library, engine, caches))
                        .run(ownFiles(job), pairs));
    }

    @Override
    public Differences compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        Options options = Options.of(after.options());
        // The later version is parsed anew, so that it shares no symbol with the earlier one.
        return withEngine(
                options,
                after.budget(),
                engine -> new VersionCheck(
                                before,
                                new BundleCheck(before, options, library, engine, caches),
                                ownFiles(before),
                                entryBefore)
                        .changesTo(
                                new VersionCheck(
                                        after,
                                        new BundleCheck(after, options, library, engine, Caches.none()),
                                        ownFiles(after),
                                        entryAfter),
                                rules));
    }

    private List<SourceFile> ownFiles(Job job) {
        return job.bundle().files().stream()
                .filter(file -> language.extensions().stream()
                        .anyMatch(extension -> BundlePaths.hasExtension(file.path(), extension)))
                .toList();
    }

    private <T> T withEngine(Options options, Budget budget, Function<Engine, T> work) {
        Engine engine = engines.computeIfAbsent(
                options.strictNullChecks(), strict -> new Engine(strict, caches.relationEntries()));
        engine.start(budget);
        try {
            return work.apply(engine);
        } finally {
            engine.finish(caches);
        }
    }
}
