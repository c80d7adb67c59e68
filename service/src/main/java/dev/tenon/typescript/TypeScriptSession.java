package dev.tenon.typescript;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Checked;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Job;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Selection;
import dev.tenon.language.Session;
import dev.tenon.language.Side;
import dev.tenon.language.TypeAt;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Libraries;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.query.NodeTypes;
import dev.tenon.typescript.query.TypeScriptInsight;
import dev.tenon.typescript.resolve.Extension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Answers one worker's TypeScript requests. */
final class TypeScriptSession implements Session {
    static final String VARIANT = "typescript";

    private final Caches caches;
    private final Checkers checkers;

    TypeScriptSession(Libraries libraries, Caches caches) {
        this.caches = caches;
        this.checkers = new Checkers(libraries, caches);
    }

    /** The versions of a comparison must not share the syntax of a file that did not change. */
    static String variantOf(Side side) {
        return side == Side.BEFORE ? VARIANT : VARIANT + "-later";
    }

    @Override
    public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
        Map<Query, TypeAt> types = new HashMap<>();
        Map<String, SourceFile> unread = new LinkedHashMap<>();
        Request request = new Request(job, files, files.get(0), caches, VARIANT);
        if (emitDeclarations)
            job.diagnostics()
                    .add(Diagnostic.unsupported(
                            files.get(0).span(0, 0), "declaration files are not written for TypeScript"));
        request.guarded(() -> {
            List<Project> projects = request.projects()
                    .all(queries.stream().map(query -> query.file().path()).toList());
            for (SourceFile file : files) if (Extension.isJavaScript(file.path())) unread.put(file.path(), file);
            for (Project project : projects) project.files().forEach(file -> unread.remove(file.path()));
            for (Project project : projects) {
                request.workingOn(files.get(0));
                Run run = new Run(request, project, caches);
                run.teaching(checkers, checker -> {
                    for (Query query : queries)
                        if (!types.containsKey(query)) answer(query, request, project, checker, types);
                });
            }
        });
        return new Checked(types, List.of(), List.copyOf(unread.values()));
    }

    private static void answer(
            Query query, Request request, Project project, Checker checker, Map<Query, TypeAt> types) {
        ProjectFile file = project.file(query.file().path());
        if (file == null || !project.checks(file)) return;
        request.locally(
                query.file().span(query.offset(), query.offset()),
                () -> new NodeTypes(checker.inferrer)
                        .answer(file.bound(), query)
                        .ifPresent(answer -> types.put(query, answer)));
    }

    @Override
    public Dialect dialect() {
        return TypeScriptInsight.DIALECT;
    }

    /** Only the projects that hold the places are loaded, and no file is validated. */
    @Override
    public void inspect(Job job, List<SourceFile> files, List<Query> places, Consumer<Insight> work) {
        List<String> paths =
                places.stream().map(place -> place.file().path()).distinct().toList();
        Selection selection =
                new Selection(job.selection().language(), job.selection().projects(), paths);
        Job narrowed = new Job(job.bundle(), job.options(), job.budget(), job.diagnostics(), selection);
        for (Project project : new Request(narrowed, files, places.get(0).file(), caches, VARIANT)
                .projects()
                .all(paths)) {
            Sources sources = new Sources(narrowed, project);
            checkers.with(sources, FileFacts.of(project), file -> false, null, lease -> {
                work.accept(new TypeScriptInsight(lease.checker.inferrer, job.bundle(), sources::file));
                return lease;
            });
        }
    }

    @Override
    public List<PairResult> relate(Job job, Pairs pairs) {
        List<PairResult> results = new ArrayList<>(pairs.pairs().size());
        Request request = Request.ofWholeBundle(job, pairs.declarations(), caches, VARIANT);
        LimitExceeded limit = request.guarded(() -> {
            Project project = request.projects().whole(pairs.declarations());
            BoundFile declarations =
                    project.files().get(project.files().size() - 1).bound();
            Run run = new Run(request, project, caches);
            run.on(checkers, checker -> {
                PairJudge judge = new PairJudge(checker, run, declarations, pairs.typeParameters());
                for (Pairs.Pair pair : pairs.pairs()) results.add(judge.decide(pair));
            });
        });
        while (limit != null && results.size() < pairs.pairs().size()) {
            SourceFile source = pairs.pairs().get(results.size()).source();
            results.add(PairResult.undecided(
                    Diagnostic.limit(source.span(0, source.text().length()), limit)));
        }
        return results;
    }

    @Override
    public Differences compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        int depth = after.budget().depth();
        try {
            return new VersionComparison(
                            new VersionCheck(before, entryBefore, Side.BEFORE, caches, checkers),
                            new VersionCheck(after, entryAfter, Side.AFTER, caches, checkers))
                    .run(checkers, rules);
        } catch (LimitExceeded limit) {
            after.budget().unwindTo(depth);
            after.diagnostics().add(Diagnostic.limit(entryAfter.span(0, 0), limit));
            return Differences.NONE;
        }
    }
}
