package dev.tenon.typescript;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.program.CheckKeys;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TsCode;
import dev.tenon.typescript.validate.Directives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One project on its way through a checker. It validates the project's files, and publishes what was found. */
final class Run {
    private final Request request;
    private final Job job;
    private final Caches caches;
    private final Sources sources;
    private final Set<BoundFile> validated = new HashSet<>();
    private @Nullable CheckedFiles earlier;

    /** How many diagnostics joining the files gave. Those are found anew in every request. */
    private int fromLinking;

    private boolean isWhole;

    Run(Request request, Project project, Caches caches) {
        this.request = request;
        this.job = request.job();
        this.caches = caches;
        this.sources = new Sources(job, project);
    }

    Sources sources() {
        return sources;
    }

    /** Validates the project, does further work on its checker, and publishes even if a limit ends either. */
    void on(Checkers checkers, Consumer<Checker> further) {
        long retained = job.budget().retained();
        boolean finished = false;
        try {
            finished = checkers.with(List.of(sources), checker -> {
                validate(checker);
                further.accept(checker);
                return true;
            });
        } finally {
            isWhole &= finished;
            publish();
        }
        job.budget().releaseTo(retained);
    }

    private void validate(Checker checker) {
        List<BoundFile> files = sources.files();
        if (files.size() > 1 && caches.enabled()) earlier = new CheckedFiles(caches, new CheckKeys(sources), sources);
        fromLinking = sources.reported().size();
        isWhole = true;
        for (BoundFile file : files) {
            request.workingOn(file.source());
            if (!isChecked(file) || (earlier != null && earlier.reuse(file))) continue;
            if (request.locally(file.source().span(0, 0), () -> checker.validate(file))) validated.add(file);
            else isWhole = false;
        }
        request.workingOn(null);
    }

    private boolean isOwn(BoundFile file) {
        ProjectFile loaded = Objects.requireNonNull(sources.fileOf(file.tree().root()));
        return sources.project().checks(loaded) && !loaded.isJson();
    }

    private boolean isChecked(BoundFile file) {
        SyntaxTree tree = file.tree();
        Options options = sources.options();
        if (tree.isUnchecked() || options.has(Flag.NO_CHECK) || !isOwn(file)) return false;
        if (tree.isJavaScript()) return tree.asksForCheck() || options.has(Flag.CHECK_JS);
        return !(tree.isDeclarationFile() && options.has(Flag.SKIP_LIB_CHECK));
    }

    /** Hands the job each file's errors, less those that its comments silence. */
    private void publish() {
        List<Diagnostic> reported = sources.reported();
        Map<SourceFile, List<Diagnostic>> linked = byFile(reported.subList(0, fromLinking));
        Map<SourceFile, List<Diagnostic>> checked = byFile(reported.subList(fromLinking, reported.size()));
        boolean keeps = earlier != null && isWhole && earlier.isRepeatable();
        for (BoundFile file : sources.files()) {
            List<Diagnostic> found = Objects.requireNonNullElse(checked.remove(file.source()), List.of());
            List<Diagnostic> reused = earlier == null ? null : earlier.reused(file);
            if (earlier != null
                    && keeps
                    && validated.contains(file)
                    && job.bundle().file(file.source().path()) != null) earlier.keep(file, found);
            if (isOwn(file)) job.diagnostics().addAll(file.tree().errors());
            if (isOwn(file) && file.tree().isJavaScript())
                file.tree().grammarErrors().stream()
                        .filter(error -> error.code() == TsCode.NOT_JAVASCRIPT)
                        .forEach(job.diagnostics()::add);
            if (!isChecked(file)) continue;
            List<Diagnostic> all = new ArrayList<>(linked.getOrDefault(file.source(), List.of()));
            all.addAll(reused != null ? reused : found);
            for (Diagnostic kept : Directives.apply(file.tree(), all)) {
                if (kept.code() != TsCode.UNUSED_DIRECTIVE || reused != null || validated.contains(file))
                    job.diagnostics().add(kept);
            }
        }
        checked.values().forEach(job.diagnostics()::addAll);
    }

    private static Map<SourceFile, List<Diagnostic>> byFile(List<Diagnostic> diagnostics) {
        Map<SourceFile, List<Diagnostic>> byFile = new HashMap<>();
        for (Diagnostic found : diagnostics)
            byFile.computeIfAbsent(found.span().file(), file -> new ArrayList<>())
                    .add(found);
        return byFile;
    }
}
