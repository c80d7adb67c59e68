package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import dev.tenon.source.Span;
import java.util.List;
import java.util.Set;

/**
 * The files that a tsconfig's files, include and exclude make a program start from.
 *
 * @param place the key that says so
 */
record Roots(Set<String> files, List<FilePattern> included, List<FilePattern> excluded, Span place) {
    boolean contains(String path, Budget budget) {
        return files.contains(path)
                || (included.stream().anyMatch(pattern -> pattern.covers(path, budget))
                        && excluded.stream().noneMatch(pattern -> pattern.covers(path, budget)));
    }
}
