package dev.tenon.language;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import java.util.List;

/**
 * A language at work on one worker. One thread uses it at a time, with a stack of
 * {@link dev.tenon.budget.Budget#STACK_BYTES}. It may keep state between requests as long as no answer depends on it. It
 * turns each {@link dev.tenon.budget.LimitExceeded} into a diagnostic. After any other exception it is thrown away.
 */
public interface Session {
    /**
     * Checks the files and reports to the job's diagnostics.
     *
     * @param files those of the job's bundle that are in this language
     */
    Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations);

    /** Gives one result for each pair. Faults of the declarations and files go to the job's diagnostics. */
    List<PairResult> relate(Job job, Pairs pairs);

    /** Compares the exports of two versions of a library. The jobs share one budget. */
    default List<Change> compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        after.diagnostics()
                .add(Diagnostic.unsupported(entryAfter.span(0, 0), "versions in this language are not compared"));
        return List.of();
    }
}
