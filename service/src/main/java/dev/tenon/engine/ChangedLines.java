package dev.tenon.engine;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Tells whether a diagnostic touches the lines of a pull request. */
final class ChangedLines implements Predicate<Diagnostic> {
    /** For each path, the last line of each stretch by its first. The stretches do not overlap. */
    private final Map<String, NavigableMap<Integer, Integer>> stretches = new HashMap<>();

    ChangedLines(Map<String, List<CheckRequest.Lines>> changed) {
        Map<String, List<CheckRequest.Lines>> byPath = new HashMap<>();
        changed.forEach(
                (path, lines) -> byPath.computeIfAbsent(BundlePaths.normalize(path), unused -> new ArrayList<>())
                        .addAll(lines));
        byPath.forEach((path, lines) -> stretches.put(path, merge(lines)));
    }

    private static NavigableMap<Integer, Integer> merge(List<CheckRequest.Lines> all) {
        all.sort(Comparator.comparingInt(CheckRequest.Lines::first));
        NavigableMap<Integer, Integer> merged = new TreeMap<>();
        for (CheckRequest.Lines lines : all) {
            Map.Entry<Integer, Integer> previous = merged.lastEntry();
            boolean overlaps = previous != null && previous.getValue() >= lines.first();
            merged.merge(overlaps ? merged.lastKey() : lines.first(), lines.last(), Math::max);
        }
        return merged;
    }

    @Override
    public boolean test(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        NavigableMap<Integer, Integer> lines = stretches.get(span.file().path());
        if (lines == null) return false;
        int lastLine =
                span.file().position(Math.max(span.start(), span.end() - 1)).line();
        Map.Entry<Integer, Integer> nearest = lines.floorEntry(lastLine);
        return nearest != null && nearest.getValue() >= span.startPosition().line();
    }
}
