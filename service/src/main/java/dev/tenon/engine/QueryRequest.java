package dev.tenon.engine;

import dev.tenon.query.Question;
import java.util.List;

/**
 * What an editor asks about a bundle.
 *
 * @param bundle the files, language, options and projects, as for a check
 */
public record QueryRequest(CheckRequest bundle, List<Asked> queries) {
    /** One question. Lines and columns start at 1. */
    public record Asked(Question.Kind kind, String path, int line, int column) {}

    public static QueryRequest of(List<InputFile> files, Asked... queries) {
        return new QueryRequest(CheckRequest.of(files), List.of(queries));
    }
}
