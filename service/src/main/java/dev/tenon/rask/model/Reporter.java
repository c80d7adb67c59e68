package dev.tenon.rask.model;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.rask.syntax.ParsedFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where diagnostics go. Those of a file that did not parse are dropped, since they would only echo its syntax errors. */
public final class Reporter {
    /** How many names of one group are weighed for a suggestion. */
    public static final int MOST_CANDIDATES = 1000;

    private final Diagnostics sink;
    private final Set<String> mutedPaths = new HashSet<>();
    private final TreeSet<Span> faults = new TreeSet<>();
    private final Budget budget;
    private @Nullable List<Diagnostic> onTrial;

    public Reporter(Diagnostics sink, Budget budget) {
        this.sink = sink;
        this.budget = budget;
    }

    /** Reports a file's syntax errors, and nothing in it from then on. */
    public void mute(ParsedFile file) {
        sink.addAll(file.problems());
        mutedPaths.add(file.source().path());
    }

    public void add(Diagnostic diagnostic) {
        if (onTrial != null) {
            onTrial.add(diagnostic);
            return;
        }
        if (mutedPaths.contains(diagnostic.span().file().path())) return;
        budget.retain(300 + diagnostic.message().length());
        sink.add(diagnostic);
        if (diagnostic.isError() || diagnostic.isIncomplete()) faults.add(diagnostic.span());
    }

    /** Gives what some work reports, and keeps it out of the answer. */
    public List<Diagnostic> trial(Runnable work) {
        List<Diagnostic> outer = onTrial;
        List<Diagnostic> found = new ArrayList<>();
        onTrial = found;
        try {
            work.run();
        } finally {
            onTrial = outer;
        }
        return found;
    }

    public boolean isOnTrial() {
        return onTrial != null;
    }

    public void error(Code code, Span span, String message) {
        add(Diagnostic.error(code, span, message));
    }

    public void unsupported(Span span, String what) {
        add(Diagnostic.unsupported(span, what + " is not checked"));
    }

    /** Reports a name that is not there, with the nearest one that is. */
    public void misspelt(Code code, Span name, String message, Supplier<List<Collection<String>>> candidates) {
        Diagnostic error = Diagnostic.error(code, name, message);
        if (wantsDetail()) {
            List<String> names = new ArrayList<>();
            for (Collection<String> group : candidates.get())
                group.stream().limit(MOST_CANDIDATES).forEach(names::add);
            error = error.suggesting(Spelling.nearest(name.text(), names));
        }
        add(error);
    }

    /** False once further diagnostics are only counted. */
    public boolean wantsDetail() {
        return !sink.isFull();
    }

    /** Whether an error, or something unchecked, starts inside a span. */
    public boolean hasFaultIn(Span span) {
        Span next = faults.ceiling(span.file().span(span.start(), span.start()));
        return next != null && next.file().path().equals(span.file().path()) && next.start() <= span.end();
    }

    /** A name in quotes, cut short if it is very long. */
    public static String quote(String name) {
        return "'" + TypePrinter.shorten(name) + "'";
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
