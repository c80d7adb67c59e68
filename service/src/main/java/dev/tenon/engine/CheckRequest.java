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
 * @param projects the configurations to check, in place of those that are found
 * @param only files and folders; if there are any, a TypeScript project's other files are checked only where these import them
 */
public record CheckRequest(
        List<InputFile> files,
        @Nullable String language,
        Map<String, Object> options,
        List<Place> queries,
        @Nullable Map<String, List<Lines>> changedLines,
        List<String> projects,
        List<String> only) {
    /** A position whose type is asked for. Lines and columns start at 1. */
    public record Place(String path, int line, int column) {}

    /** A stretch of lines. Both ends are included. */
    public record Lines(int first, int last) {}

    public CheckRequest(
            List<InputFile> files,
            @Nullable String language,
            Map<String, Object> options,
            List<Place> queries,
            @Nullable Map<String, List<Lines>> changedLines) {
        this(files, language, options, queries, changedLines, List.of(), List.of());
    }

    public static CheckRequest of(List<InputFile> files) {
        return new CheckRequest(files, null, Map.of(), List.of(), null);
    }

    public CheckRequest withFiles(List<InputFile> other) {
        return new CheckRequest(other, language, options, queries, changedLines, projects, only);
    }

    public CheckRequest withOptions(Map<String, Object> other) {
        return new CheckRequest(files, language, other, queries, changedLines, projects, only);
    }

    public CheckRequest withQueries(List<Place> other) {
        return new CheckRequest(files, language, options, other, changedLines, projects, only);
    }

    public CheckRequest withProjects(List<String> other) {
        return new CheckRequest(files, language, options, queries, changedLines, other, only);
    }
}
