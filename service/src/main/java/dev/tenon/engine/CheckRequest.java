package dev.tenon.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bundle to check.
 *
 * @param language null to go by each file's extension
 * @param options plain JSON values, by the names that each language lists
 * @param changedLines keeps only the diagnostics on these lines, by path; null keeps all
 */
public record CheckRequest(
        List<InputFile> files,
        @Nullable String language,
        Map<String, Object> options,
        List<Place> queries,
        @Nullable Map<String, List<Lines>> changedLines) {
    /** A position whose type is asked for. Lines and columns start at 1. */
    public record Place(String path, int line, int column) {}

    /** A stretch of lines. Both ends are included. */
    public record Lines(int first, int last) {}

    public static CheckRequest of(List<InputFile> files) {
        return new CheckRequest(files, null, Map.of(), List.of(), null);
    }

    public CheckRequest withOptions(Map<String, Object> other) {
        return new CheckRequest(files, language, other, queries, changedLines);
    }

    public CheckRequest withQueries(List<Place> other) {
        return new CheckRequest(files, language, options, other, changedLines);
    }
}
