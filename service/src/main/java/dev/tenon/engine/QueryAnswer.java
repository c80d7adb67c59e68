package dev.tenon.engine;

import dev.tenon.query.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers to an editor's questions.
 *
 * @param results one for each, null where there is nothing
 * @param findings only what kept a question from being answered in full, such as a limit
 * @param packages those that were read from a registry, if there is one
 */
public record QueryAnswer(
        List<@Nullable Result> results,
        Findings findings,
        Stats stats,
        @Nullable List<PackageVersion> packages) {
    public QueryAnswer(List<@Nullable Result> results, Findings findings, Stats stats) {
        this(results, findings, stats, null);
    }
}
