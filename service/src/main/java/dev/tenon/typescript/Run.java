package dev.tenon.typescript;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.validate.Directives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One project on its way through a checker. It validates the project's files, and publishes what was found. */
final class Run {
    /** Beside those of circular types, the errors whose place depends on where the check of a cycle began. */
    private static final Set<Integer> OF_CYCLES = Stream.of(
                    ModuleError.CIRCULAR_IMPORT,
                    TypeError.CIRCULAR_VALUE,
                    TypeError.CIRCULAR_RESULT,
                    TypeError.CIRCULAR_NAMELESS_RESULT)
            .map(TsError::number)
            .collect(Collectors.toUnmodifiableSet());

    private final Request request;
    private final Job job;
    private final Caches caches;
    private final Set<BoundFile> validated = new HashSet<>();
    /** What an earlier request found in the files that this one does not check again. */
    private final Map<BoundFile, List<Diagnostic>> reused = new HashMap<>();

    private Sources sources;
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

    /** As {@link #on}, where the layer of the project's dependencies may learn from the work. */
    void teaching(Checkers checkers, Consumer<Checker> further) {
        run(checkers, true, further);
    }

    /** Validates the project, does further work on its checker, and publishes even if a limit ends either. */
    void on(Checkers checkers, Consumer<Checker> further) {
        run(checkers, false, further);
    }

    private void run(Checkers checkers, boolean teaches, Consumer<Checker> further) {
        long retained = job.budget().retained();
        boolean finished = false;
        try {
            if (!caches.enabled() || sources.files().size() == 1 || !runWithCaches(checkers, teaches, further))
                checkers.with(List.of(sources), checker -> validate(new Lease(checker), further));
            finished = true;
        } finally {
            isWhole &= finished;
            publish();
        }
        job.budget().releaseTo(retained);
    }

    /** False, with nothing done, if what was reused may have changed the answer. */
    private boolean runWithCaches(Checkers checkers, boolean teaches, Consumer<Checker> further) {
        List<FileFacts> facts = FileFacts.of(sources.project());
        CheckedFiles last = new CheckedFiles(caches, sources, facts);
        earlier = last;
        if (checkers.with(
                sources, facts, this::isChecked, teaches ? last::isChanged : null, lease -> validate(lease, further)))
            return true;
        sources = new Sources(job, sources.project());
        earlier = null;
        validated.clear();
        reused.clear();
        return false;
    }

    private boolean validate(Lease lease, Consumer<Checker> further) {
        fromLinking = sources.reported().size();
        isWhole = true;
        List<BoundFile> checked =
                sources.files().stream().filter(this::isChecked).toList();
        reused.putAll(lease.found());
        if (earlier != null) {
            ExportComparison exports = new ExportComparison(lease.checker, sources, lease::mayResolve);
            reused.putAll(earlier.reusable(file -> isChecked(file) && !lease.holds(file), exports::areSame));
        }
        for (BoundFile file : checked) if (lease.holds(file)) validate(file, lease.checker);
        int fromLayer = sources.reported().size();
        for (BoundFile file : checked) if (!lease.holds(file)) validate(file, lease.checker);
        request.workingOn(null);
        boolean isRepeatable = isRepeatable();
        boolean isReordered = !reused.isEmpty() || checked.stream().anyMatch(lease::holds);
        if (isWhole && !isRepeatable && isReordered) return false;
        further.accept(lease.checker);
        if (isWhole && isRepeatable && lease.learns()) teach(lease, fromLayer);
        return true;
    }

    private void validate(BoundFile file, Checker checker) {
        if (reused.containsKey(file)) return;
        request.workingOn(file.source());
        if (request.locally(file.source().span(0, 0), () -> checker.validate(file))) validated.add(file);
        else isWhole = false;
    }

    /** Whether what was found would have been found whatever was checked before it, and in full detail. */
    private boolean isRepeatable() {
        List<Diagnostic> all = sources.reported();
        int count = all.size() + reused.values().stream().mapToInt(List::size).sum();
        return count < job.diagnostics().cap()
                && all.stream()
                        .noneMatch(found -> found.category() == Category.LIMIT
                                || found.code() == CommonCode.CIRCULAR_TYPE
                                || OF_CYCLES.contains(found.tsc()));
    }

    /** What the project's own files led to be found in its dependencies must not reach another request. */
    private void teach(Lease lease, int fromLayer) {
        List<Diagnostic> reported = sources.reported();
        Map<SourceFile, List<Diagnostic>> own = byFile(reported.subList(fromLinking, fromLayer));
        Map<SourceFile, List<Diagnostic>> later = byFile(reported.subList(fromLayer, reported.size()));
        if (!isRepeatable()
                || sources.files().stream()
                        .anyMatch(file -> later.containsKey(file.source()) && lease.holds(file) && isChecked(file)))
            return;
        for (BoundFile file : validated)
            if (lease.holds(file)) lease.found().put(file, own.getOrDefault(file.source(), List.of()));
        lease.vouch();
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
        Map<BoundFile, List<Diagnostic>> findings = new HashMap<>(reused);
        for (BoundFile file : sources.files()) {
            List<Diagnostic> found = Objects.requireNonNullElse(checked.remove(file.source()), List.of());
            if (validated.contains(file)) findings.put(file, found);
            if (isOwn(file)) job.diagnostics().addAll(file.tree().errors());
            if (isOwn(file) && file.tree().isJavaScript())
                file.tree().grammarErrors().stream()
                        .filter(error -> error.code() == TsCode.NOT_JAVASCRIPT)
                        .forEach(job.diagnostics()::add);
            if (!isChecked(file)) continue;
            List<Diagnostic> all = new ArrayList<>(linked.getOrDefault(file.source(), List.of()));
            all.addAll(findings.getOrDefault(file, found));
            for (Diagnostic kept : Directives.apply(file.tree(), all)) {
                if (kept.code() != TsCode.UNUSED_DIRECTIVE || findings.containsKey(file))
                    job.diagnostics().add(kept);
            }
        }
        checked.values().forEach(job.diagnostics()::addAll);
        if (earlier != null && isWhole && isRepeatable()) earlier.keep(findings);
    }

    private static Map<SourceFile, List<Diagnostic>> byFile(List<Diagnostic> diagnostics) {
        Map<SourceFile, List<Diagnostic>> byFile = new HashMap<>();
        for (Diagnostic found : diagnostics)
            byFile.computeIfAbsent(found.span().file(), file -> new ArrayList<>())
                    .add(found);
        return byFile;
    }
}
