package dev.tenon.typescript;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Configuration;
import dev.tenon.typescript.program.Flag;
import dev.tenon.typescript.program.ModuleOrder;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.syntax.TsCode;
import dev.tenon.typescript.validate.Directives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One bundle on its way through a checker. It turns limits into diagnostics, and publishes what was found. */
final class Run {
    private final Job job;
    private final Caches caches;
    private final String variant;
    private final SourceFile anchor;
    private final Set<BoundFile> validated = new HashSet<>();
    private @Nullable Sources sources;
    private @Nullable CheckedFiles earlier;
    /** How many diagnostics joining the files gave. Those are found anew in every request. */
    private int fromLinking;

    private boolean cutShort;
    /** Where a limit that ends the request is reported; null while the caller reports it. */
    private @Nullable SourceFile current;

    /** @param anchor where to report what concerns no one file */
    Run(Job job, SourceFile anchor, Caches caches, String variant) {
        this.job = job;
        this.anchor = anchor;
        this.caches = caches;
        this.variant = variant;
        this.current = anchor;
    }

    static List<SourceFile> typeScriptFiles(Bundle bundle) {
        List<SourceFile> files = new ArrayList<>();
        for (SourceFile file : bundle.files()) {
            String path = file.path();
            if (BundlePaths.hasExtension(path, ".ts")
                    || BundlePaths.hasExtension(path, ".mts")
                    || BundlePaths.hasExtension(path, ".cts")) files.add(file);
        }
        return files;
    }

    Sources sources() {
        return Objects.requireNonNull(sources);
    }

    void load(List<SourceFile> files) {
        Sources loading = new Sources(job, Configuration.of(job, anchor), caches, variant);
        sources = loading;
        for (SourceFile file : files) {
            current = file;
            locally(file.span(0, 0), () -> loading.add(file));
        }
        for (SourceFile file : job.bundle().files()) {
            if (BundlePaths.hasExtension(file.path(), ".tsx"))
                job.diagnostics().add(Diagnostic.unsupported(file.span(0, 0), "JSX files are not checked"));
        }
        current = anchor;
    }

    void validate(Checker checker) {
        List<BoundFile> files = sources().files();
        if (files.size() > 1) {
            ModuleOrder order = new ModuleOrder(sources());
            files = order.files();
            if (caches.enabled()) earlier = new CheckedFiles(caches, order, sources());
        }
        fromLinking = sources().reported().size();
        for (BoundFile file : files) {
            current = file.source();
            if (isSkipped(file) || (earlier != null && earlier.reuse(file))) continue;
            if (locally(file.source().span(0, 0), () -> checker.validate(file))) validated.add(file);
        }
        current = null;
    }

    private boolean isSkipped(BoundFile file) {
        return file.tree().isUnchecked()
                || (file.tree().isDeclarationFile() && sources().options().has(Flag.SKIP_LIB_CHECK));
    }

    /** Does work that a limit may end without ending the request, and says whether it was finished. */
    boolean locally(Span place, Runnable work) {
        int depth = job.budget().depth();
        try {
            work.run();
            return true;
        } catch (LimitExceeded limit) {
            cutShort = true;
            current = place.file();
            if (limit.endsRequest()) throw limit;
            job.budget().unwindTo(depth);
            job.diagnostics().add(Diagnostic.limit(place, limit));
            return false;
        }
    }

    /** Does all of a request's work, and gives the limit that ended it, if one did. */
    @Nullable
    LimitExceeded guarded(Runnable work) {
        int depth = job.budget().depth();
        try {
            work.run();
            return null;
        } catch (LimitExceeded limit) {
            cutShort = true;
            job.budget().unwindTo(depth);
            if (current != null) job.diagnostics().add(Diagnostic.limit(current.span(0, 0), limit));
            return limit;
        }
    }

    /** Hands the job each file's errors, less those that its comments silence. */
    void publish() {
        if (sources == null) return;
        List<Diagnostic> reported = sources.reported();
        Map<SourceFile, List<Diagnostic>> linked = byFile(reported.subList(0, fromLinking));
        Map<SourceFile, List<Diagnostic>> checked = byFile(reported.subList(fromLinking, reported.size()));
        boolean keeps = earlier != null && !cutShort && earlier.isRepeatable();
        for (BoundFile file : sources.files()) {
            List<Diagnostic> found = Objects.requireNonNullElse(checked.remove(file.source()), List.of());
            List<Diagnostic> reused = earlier == null ? null : earlier.reused(file);
            if (earlier != null
                    && keeps
                    && validated.contains(file)
                    && job.bundle().file(file.source().path()) != null) earlier.keep(file, found);
            List<Diagnostic> all = new ArrayList<>(linked.getOrDefault(file.source(), List.of()));
            all.addAll(reused != null ? reused : found);
            job.diagnostics().addAll(file.tree().errors());
            if (isSkipped(file)) continue;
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
