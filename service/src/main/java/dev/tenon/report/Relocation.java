package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Related;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.Findings;
import dev.tenon.engine.InputFile;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.Side;
import dev.tenon.language.TypeAt;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves an answer's paths from a bundle's root to the folder that the bundle was taken from. */
final class Relocation {
    private final String folder;
    private final Set<String> inBundle = new HashSet<>();
    private final IdentityHashMap<SourceFile, SourceFile> moved = new IdentityHashMap<>();

    /** Only the given files move: a standard library's are in no folder. */
    Relocation(String folder, List<InputFile> files) {
        this.folder = folder;
        for (InputFile file : files) inBundle.add(BundlePaths.normalize(file.path()));
    }

    CheckAnswer of(CheckAnswer answer) {
        List<@Nullable TypeAt> types = new ArrayList<>();
        for (TypeAt type : answer.types()) types.add(type == null ? null : new TypeAt(of(type.span()), type.type()));
        return new CheckAnswer(
                of(answer.findings()),
                types,
                answer.declarations(),
                answer.skipped().stream()
                        .map(path -> BundlePaths.resolve(folder, path))
                        .toList(),
                answer.stats(),
                answer.before(),
                answer.packages());
    }

    /** Each place moves with the version that it is in. */
    static CompatibilityAnswer of(CompatibilityAnswer answer, Relocation before, Relocation after) {
        List<Change> changes = answer.changes().stream()
                .map(change -> new Change(
                        change.export(),
                        change.member(),
                        change.kind(),
                        change.breaks(),
                        change.message(),
                        change.reasons(),
                        change.witness(),
                        (change.side() == Side.BEFORE ? before : after).of(change.span()),
                        change.side(),
                        change.subpath()))
                .toList();
        List<Cause> causes = answer.causes().stream()
                .map(cause -> new Cause(
                        cause.declaration(),
                        cause.message(),
                        cause.likelihood(),
                        cause.remark(),
                        cause.subpaths(),
                        cause.exports(),
                        cause.proof(),
                        (cause.side() == Side.BEFORE ? before : after).of(cause.span()),
                        cause.side(),
                        cause.before() == null ? null : before.of(cause.before()),
                        cause.after() == null ? null : after.of(cause.after())))
                .toList();
        return new CompatibilityAnswer(
                changes, causes, before.of(answer.before()), after.of(answer.after()), answer.stats());
    }

    private Findings of(Findings findings) {
        return new Findings(
                findings.diagnostics().stream().map(this::of).toList(),
                findings.omitted(),
                findings.errors(),
                findings.complete());
    }

    private Diagnostic of(Diagnostic found) {
        List<Related> related = found.related().stream()
                .map(each -> new Related(of(each.span()), each.message()))
                .toList();
        return new Diagnostic(
                found.code(),
                found.severity(),
                found.message(),
                of(found.span()),
                found.reasons(),
                related,
                found.fixes().stream().map(this::of).toList(),
                found.witness(),
                found.tsc(),
                found.luals());
    }

    private Fix of(Fix fix) {
        return new Fix(
                fix.title(),
                fix.edits().stream()
                        .map(edit -> new Edit(of(edit.span()), edit.text()))
                        .toList());
    }

    private Span of(Span span) {
        if (!inBundle.contains(span.file().path())) return span;
        return moved.computeIfAbsent(
                        span.file(), file -> new SourceFile(BundlePaths.resolve(folder, file.path()), file.text()))
                .span(span.start(), span.end());
    }
}
