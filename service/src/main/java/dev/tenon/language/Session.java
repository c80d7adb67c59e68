package dev.tenon.language;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

    /** How to read and mend the language's text for an editor. Null if it answers no editor. */
    default @Nullable Dialect dialect() {
        return null;
    }

    /**
     * Lends the work what is known about some places, checking no more than that needs. Unlike the other methods it may throw
     * a {@link dev.tenon.budget.LimitExceeded}.
     */
    default void inspect(Job job, List<SourceFile> files, List<Query> places, Consumer<Insight> work) {}

    /** Gives one result for each pair. Faults of the declarations and files go to the job's diagnostics. */
    List<PairResult> relate(Job job, Pairs pairs);

    /** Compares the exports of two versions of a library. The jobs share one budget. */
    default Differences compare(
            Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
        after.diagnostics()
                .add(Diagnostic.unsupported(entryAfter.span(0, 0), "versions in this language are not compared"));
        return Differences.NONE;
    }
}
