package dev.tenon.language;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer for one pair. */
public record PairResult(
        Verdict verdict, List<Reason> reasons, @Nullable String witness, List<Diagnostic> diagnostics) {
    /** Undecided means that a limit was reached; invalid, that a side is no type. */
    public enum Verdict {
        ASSIGNABLE,
        NOT_ASSIGNABLE,
        UNDECIDED,
        INVALID
    }

    public static PairResult assignable() {
        return new PairResult(Verdict.ASSIGNABLE, List.of(), null, List.of());
    }

    public static PairResult notAssignable(List<Reason> reasons, @Nullable String witness) {
        return new PairResult(Verdict.NOT_ASSIGNABLE, reasons, witness, List.of());
    }

    public static PairResult undecided(Diagnostic why) {
        return new PairResult(Verdict.UNDECIDED, List.of(), null, List.of(why));
    }

    public static PairResult invalid(List<Diagnostic> why) {
        return new PairResult(Verdict.INVALID, List.of(), null, why);
    }
}
