package dev.tenon.engine;

import dev.tenon.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * The diagnostics of an answer.
 *
 * @param diagnostics by path, then position
 * @param omitted how many the cap or a filter left out
 * @param errors how many are errors, the omitted ones included
 * @param complete whether everything was checked
 */
public record Findings(List<Diagnostic> diagnostics, int omitted, int errors, boolean complete) {
    /** Keeps the wanted ones, up to the cap. Those that say what was not checked come before all others for room. */
    static Findings select(List<Diagnostic> all, Predicate<Diagnostic> wanted, int cap) {
        int errors = 0;
        int incomplete = 0;
        for (Diagnostic diagnostic : all) {
            if (diagnostic.isError()) errors++;
            if (diagnostic.isIncomplete()) incomplete++;
        }
        int roomForIncomplete = Math.min(incomplete, Math.max(cap - errors, (cap + 1) / 2));
        int roomForOthers = cap - roomForIncomplete;
        List<Diagnostic> shown = new ArrayList<>();
        Allowance forIncomplete = new Allowance(cap / 2);
        Allowance forOthers = new Allowance(cap);
        for (Diagnostic diagnostic : all) {
            boolean counts = diagnostic.isIncomplete()
                    ? roomForIncomplete-- > 0
                    : (wanted.test(diagnostic) && roomForOthers-- > 0);
            if (counts && (diagnostic.isIncomplete() ? forIncomplete : forOthers).takes(Allowance.sizeOf(diagnostic)))
                shown.add(diagnostic);
        }
        return new Findings(Collections.unmodifiableList(shown), all.size() - shown.size(), errors, incomplete == 0);
    }

    /** Also counts this many other things that the answer leaves out. */
    Findings omitting(int more) {
        return new Findings(diagnostics, omitted + more, errors, complete);
    }

    /** Whether everything was checked and nothing is an error. */
    public boolean ok() {
        return complete && errors == 0;
    }
}
