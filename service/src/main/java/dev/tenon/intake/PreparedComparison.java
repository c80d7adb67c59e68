package dev.tenon.intake;

import dev.tenon.engine.Checker;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.Findings;
import dev.tenon.language.Side;
import java.util.function.LongConsumer;

/**
 * A comparison whose versions have been gathered, ready for a worker.
 *
 * @param request with the files of both
 */
public record PreparedComparison(CompatibilityRequest request, Gathered before, Gathered after) {
    /** @param asked has all but the files */
    public static PreparedComparison of(CompatibilityRequest asked, Gathered before, Gathered after) {
        return new PreparedComparison(
                new CompatibilityRequest(
                        with(asked.before(), before),
                        with(asked.after(), after),
                        asked.entry(),
                        asked.language(),
                        asked.options(),
                        asked.rules(),
                        asked.failOn()),
                before,
                after);
    }

    private static CompatibilityRequest.Version with(CompatibilityRequest.Version version, Gathered gathered) {
        return new CompatibilityRequest.Version(gathered.files(), version.entry(), version.root());
    }

    /** What to gather for one of a request's versions. */
    public static Demand demandOf(CompatibilityRequest asked, Side side, LongConsumer memory) {
        String own = asked.version(side).entry();
        return Demand.of(
                new Demand.Api(side, own != null ? own : asked.entry()), asked.language(), asked.options(), memory);
    }

    public long bytes() {
        return before.bytes() + after.bytes();
    }

    public CompatibilityAnswer run(Checker checker) {
        CompatibilityAnswer answer = checker.compare(request);
        return new CompatibilityAnswer(
                answer.changes(),
                answer.causes(),
                explained(answer.before(), before),
                explained(answer.after(), after),
                answer.stats());
    }

    /** A package that could not be had matters only if the API lacks something. */
    private static Findings explained(Findings findings, Gathered gathered) {
        return findings.ok() ? findings : gathered.explain(findings);
    }
}
