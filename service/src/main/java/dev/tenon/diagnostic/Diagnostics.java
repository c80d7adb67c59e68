package dev.tenon.diagnostic;

import dev.tenon.budget.Budget;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the diagnostics of one request. One that repeats the code, place and message of another is dropped. */
public final class Diagnostics {
    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(Diagnostic::span)
            .thenComparing(diagnostic -> diagnostic.code().name())
            .thenComparing(Diagnostic::message);

    private static final int BYTES_PER_PART = 200;

    private final Set<Diagnostic> found = new TreeSet<>(BY_PLACE);
    private final int cap;
    private final Budget budget;

    /** The cap is the most that an answer will show. All are kept, so that the rest can be counted. */
    public Diagnostics(int cap) {
        this(cap, Budget.unlimited());
    }

    /** Charges the memory of each diagnostic to a budget. */
    public Diagnostics(int cap, Budget budget) {
        this.cap = cap;
        this.budget = budget;
    }

    public int cap() {
        return cap;
    }

    public void add(Diagnostic diagnostic) {
        if (!found.add(diagnostic)) return;
        long bytes = BYTES_PER_PART + 2L * diagnostic.message().length();
        for (Reason reason : diagnostic.reasons())
            bytes += BYTES_PER_PART + 4L * reason.message().length();
        for (Fix fix : diagnostic.fixes())
            for (Edit edit : fix.edits())
                bytes += BYTES_PER_PART + 2L * edit.text().length();
        budget.retainQuietly(bytes);
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    /** Whether further diagnostics will only be counted, so that reasons, suggestions and witnesses are wasted on them. */
    public boolean isFull() {
        return found.size() >= cap;
    }

    /** By path, then position. */
    public List<Diagnostic> sorted() {
        return List.copyOf(found);
    }
}
