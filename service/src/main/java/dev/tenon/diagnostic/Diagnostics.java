package dev.tenon.diagnostic;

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

    private final Set<Diagnostic> found = new TreeSet<>(BY_PLACE);
    private final int cap;

    /** The cap is the most that an answer will show. All are kept, so that the rest can be counted. */
    public Diagnostics(int cap) {
        this.cap = cap;
    }

    public int cap() {
        return cap;
    }

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        found.addAll(diagnostics);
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
