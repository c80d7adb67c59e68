package dev.tenon.intake;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Checker;
import dev.tenon.engine.InputFile;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Selection;
import dev.tenon.patch.Causes;
import dev.tenon.patch.Changes;
import dev.tenon.patch.Delta;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A check whose files are all at hand, so that a worker can run it without waiting. */
public final class PreparedCheck {
    private final CheckRequest request;
    private final Gathered current;
    private final @Nullable Earlier earlier;

    /** The version before a patch. It has no files if all that is checked is new. */
    record Earlier(Gathered gathered, Selection selection, Changes changes, Baselines known) {}

    PreparedCheck(CheckRequest request, Gathered current, @Nullable Earlier earlier) {
        this.request = request.withFiles(current.files());
        this.current = current;
        this.earlier = earlier;
    }

    /** The request, with the files that were gathered for it. */
    public CheckRequest request() {
        return request;
    }

    /** The files that the version before the patch reads, and that the patch leaves alone. */
    public List<InputFile> sharedWithEarlierVersion() {
        if (earlier == null) return List.of();
        return earlier.gathered().files().stream()
                .filter(file -> !earlier.changes().touched(file.path()))
                .toList();
    }

    /** The two versions are checked one after the other, so the larger counts. */
    public long bytes() {
        return Math.max(
                current.bytes(), earlier == null ? 0 : earlier.gathered().bytes());
    }

    public CheckAnswer run(Checker checker) {
        if (earlier == null && current.unavailable().isEmpty())
            return checker.check(request).with(null, current.packages());
        AtomicReference<CheckAnswer.Before> before = new AtomicReference<>();
        CheckAnswer answer = checker.check(request, found -> {
            List<Diagnostic> explained = current.explain(found);
            return earlier == null ? explained : introduced(explained, earlier, checker, before);
        });
        return answer.with(before.get(), current.packages());
    }

    private List<Diagnostic> introduced(
            List<Diagnostic> found, Earlier version, Checker checker, AtomicReference<CheckAnswer.Before> counts) {
        List<Diagnostic> old = check(version, checker);
        Delta delta = Delta.between(old, found, version.changes());
        counts.set(new CheckAnswer.Before(delta.unchanged(), delta.mended()));
        Set<String> read = request.files().stream().map(InputFile::path).collect(Collectors.toSet());
        Causes causes = new Causes(version.changes(), read::contains);
        Diagnostics introduced = new Diagnostics(Integer.MAX_VALUE);
        int room = checker.limits().diagnostics();
        for (Diagnostic diagnostic : delta.introduced())
            introduced.add(room-- > 0 ? causes.annotate(diagnostic) : diagnostic);
        // If the old version was cut short, an old error may pass for a new one. With none left, nothing is in doubt.
        if (delta.introduced().stream().anyMatch(Diagnostic::isError)
                && found.stream().noneMatch(PreparedCheck::isLimit))
            old.stream()
                    .filter(PreparedCheck::isLimit)
                    .findFirst()
                    .map(PreparedCheck::inEarlierVersion)
                    .ifPresent(introduced::add);
        return introduced.sorted();
    }

    private List<Diagnostic> check(Earlier version, Checker checker) {
        Map<String, Object> options = new HashMap<>(request.options());
        options.remove(Checker.EMIT_DECLARATIONS);
        CheckRequest old = new CheckRequest(
                version.gathered().files(),
                request.language(),
                options,
                List.of(),
                null,
                version.selection().projects(),
                version.selection().only());
        return version.gathered().explain(version.known().of(old, () -> allOf(old, checker)));
    }

    private static List<Diagnostic> allOf(CheckRequest old, Checker checker) {
        List<Diagnostic> all = new ArrayList<>();
        try {
            checker.check(old, found -> {
                all.addAll(found);
                return List.of();
            });
        } catch (InvalidRequest nothingToCheck) {
            // The patch brought the first source file, or the first of a language that the options are for.
        }
        return all;
    }

    private static boolean isLimit(Diagnostic diagnostic) {
        return diagnostic.category() == Category.LIMIT;
    }

    private static Diagnostic inEarlierVersion(Diagnostic limit) {
        return Diagnostic.error(
                limit.code(),
                limit.span(),
                "in the version before the patch, so some errors may be old: " + limit.message());
    }
}
