package dev.tenon.engine;

import dev.tenon.language.PairResult;
import java.util.List;

/**
 * The verdicts on a list of pairs.
 *
 * @param results one for each pair, in order
 * @param findings the faults of the declarations and files
 */
public record AssignabilityAnswer(List<PairResult> results, Findings findings, Stats stats) {
    /** Whether every pair fits, and the declarations are sound. */
    public boolean ok() {
        return findings.ok() && results.stream().allMatch(result -> result.verdict() == PairResult.Verdict.ASSIGNABLE);
    }

    /** Whether the verdict may change once the declarations are mended: a broken part of one fits anything. */
    public boolean isProvisional(PairResult result) {
        return !findings.ok()
                && (result.verdict() == PairResult.Verdict.ASSIGNABLE
                        || result.verdict() == PairResult.Verdict.NOT_ASSIGNABLE);
    }

    /** Whether every pair was decided, and the declarations fully checked. */
    public boolean complete() {
        return findings.complete()
                && results.stream().noneMatch(result -> result.verdict() == PairResult.Verdict.UNDECIDED);
    }
}
