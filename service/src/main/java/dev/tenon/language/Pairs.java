package dev.tenon.language;

import dev.tenon.source.SourceFile;
import java.util.List;

/**
 * Assignability questions. Each text is a file of its own, named after its field in the request, so that diagnostics
 * can point into it. One that the request left out is empty.
 */
public record Pairs(SourceFile declarations, SourceFile typeParameters, List<Pair> pairs) {
    /** May a value of the source type be assigned to the target type? */
    public record Pair(SourceFile source, SourceFile target) {}
}
