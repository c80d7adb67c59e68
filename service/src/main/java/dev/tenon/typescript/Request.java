package dev.tenon.typescript;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.project.Projects;
import dev.tenon.typescript.resolve.Extension;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One bundle on its way through a session. It loads the projects, and turns a limit that ends the request into a diagnostic. */
final class Request {
    private final Job job;
    private final Projects projects;

    /** Where a limit that ends the request is reported; null while the caller reports it. */
    private Supplier<@Nullable SourceFile> place;

    /** @param anchor where to report what concerns no one file */
    Request(Job job, List<SourceFile> files, SourceFile anchor, Caches caches, String variant) {
        this.job = job;
        Bundle bundle = job.bundle();
        Projects.Input input = new Projects.Input(
                bundle,
                files.stream().map(SourceFile::path).toList(),
                bundle.paths(),
                job.selection(),
                job.options(),
                anchor);
        this.projects = new Projects(input, caches, variant, job.budget(), job.diagnostics()::add);
        this.place = projects::current;
    }

    /** For a request that has no list of its own of the files in this language. */
    static Request ofWholeBundle(Job job, SourceFile anchor, Caches caches, String variant) {
        List<SourceFile> files = job.bundle().files().stream()
                .filter(file -> Extension.of(file.path()) != null && Extension.of(file.path()) != Extension.JSON)
                .toList();
        return new Request(job, files, anchor, caches, variant);
    }

    Job job() {
        return job;
    }

    Projects projects() {
        return projects;
    }

    void workingOn(@Nullable SourceFile file) {
        place = () -> file;
    }

    /** Does work that a limit may end without ending the request, and says whether it was finished. */
    boolean locally(Span span, Runnable work) {
        int depth = job.budget().depth();
        try {
            work.run();
            return true;
        } catch (LimitExceeded limit) {
            workingOn(span.file());
            if (limit.endsRequest()) throw limit;
            job.budget().unwindTo(depth);
            job.diagnostics().add(Diagnostic.limit(span, limit));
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
            job.budget().unwindTo(depth);
            SourceFile file = place.get();
            if (file != null) job.diagnostics().add(Diagnostic.limit(file.span(0, 0), limit));
            return limit;
        }
    }
}
