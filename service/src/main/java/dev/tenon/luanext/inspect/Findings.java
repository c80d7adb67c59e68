package dev.tenon.luanext.inspect;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Severity;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Collects the findings of one Lua file, less those that its annotations or the settings turn off. */
public final class Findings {
    private static final int BYTES_PER_DIAGNOSTIC = 400;
    private static final int MOST_SUGGESTIONS = 50;

    private final BoundFile file;
    private final Program program;
    private final Diagnostics request;
    private final Budget budget;
    private final List<Diagnostic> found = new ArrayList<>();
    private int suggestions;

    /** The request's diagnostics are only asked whether they are full. */
    public Findings(BoundFile file, Program program, Diagnostics request, Budget budget) {
        this.file = file;
        this.program = program;
        this.request = request;
        this.budget = budget;
    }

    public List<Diagnostic> all() {
        return found;
    }

    /** The diagnostic is made only if it is wanted. */
    public void add(Finding kind, Node at, Supplier<Diagnostic> diagnostic) {
        if (program.settings().disables(kind.luals()) || isSwitchedOff(kind.luals(), at.start())) return;
        budget.retain(BYTES_PER_DIAGNOSTIC);
        Diagnostic made = diagnostic.get();
        if (!file.tree().damage().explains(made))
            found.add(StandardLibrary.withoutItsPlaces(made)
                    .withSeverity(severityOf(kind))
                    .withLuals(kind.luals()));
    }

    void add(Finding kind, Node at, String message) {
        add(kind, at, () -> describe(kind, at, message));
    }

    Diagnostic describe(Finding kind, Node at, String message) {
        return Diagnostic.warning(kind.code(), file.tree().span(at), message);
    }

    /** The request's option wins over the settings, but says nothing of unknown globals, which rest on no annotation. */
    private Severity severityOf(Finding kind) {
        Options.AnnotationLevel asked =
                kind == Finding.UNDEFINED_GLOBAL ? null : program.options().annotations();
        if (asked != null) return asked == Options.AnnotationLevel.ERROR ? Severity.ERROR : Severity.WARNING;
        return Objects.requireNonNullElse(program.settings().severityOf(kind.luals()), Severity.WARNING);
    }

    private boolean isSwitchedOff(String code, int offset) {
        boolean off = false;
        budget.spend(file.annotations().switches().size());
        for (Tag.Switch each : file.annotations().switches()) {
            if (each.start() <= offset
                    && offset < each.end()
                    && (each.codes().isEmpty() || each.codes().contains(code))) off = !each.enables();
        }
        return off;
    }

    /** Whether reasons and witnesses are still worth their cost. */
    boolean explains() {
        return found.size() < request.cap() && !request.isFull();
    }

    /** Adds "did you mean". A search for the nearest name is slow, so a file gets only so many. */
    Diagnostic suggesting(Diagnostic diagnostic, String name, Supplier<? extends Iterable<String>> candidates) {
        return explains() && ++suggestions <= MOST_SUGGESTIONS
                ? diagnostic.suggesting(Spelling.nearest(name, candidates.get()))
                : diagnostic;
    }
}
