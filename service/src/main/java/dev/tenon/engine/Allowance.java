package dev.tenon.engine;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.diagnostic.Related;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The room that is left in one part of an answer, in characters. Counts alone would let long names multiply. */
final class Allowance {
    /** For each diagnostic that an answer may show. Most take a third of this. */
    private static final int PER_DIAGNOSTIC = 2000;

    private static final int LEAST = 1000 * PER_DIAGNOSTIC;
    /** What a format adds to each place or reason. */
    private static final long FRAME = 100;

    private long left;

    /** @param diagnostics the most that the answer may show */
    Allowance(int diagnostics) {
        this.left = Math.max((long) diagnostics * PER_DIAGNOSTIC, LEAST);
    }

    /** Whether there is room for this much more. After one refusal nothing fits. */
    boolean takes(long characters) {
        left -= characters;
        return left >= 0;
    }

    static long sizeOf(Diagnostic diagnostic) {
        long size = diagnostic.message().length()
                + sizeOf(diagnostic.span())
                + sizeOf(diagnostic.reasons(), diagnostic.witness());
        for (Related related : diagnostic.related()) size += related.message().length() + sizeOf(related.span());
        for (Fix fix : diagnostic.fixes()) {
            size += fix.title().length();
            for (Edit edit : fix.edits()) size += edit.text().length() + sizeOf(edit.span());
        }
        return size;
    }

    static long sizeOf(Change change) {
        return change.export().length()
                + change.member().length()
                + change.message().length()
                + sizeOf(change.span())
                + sizeOf(change.reasons(), change.witness());
    }

    static long sizeOf(Cause cause) {
        long size = cause.declaration().length() + cause.message().length() + 3 * sizeOf(cause.span());
        for (String name : cause.exports()) size += name.length();
        for (String name : cause.subpaths()) size += name.length();
        size += Cause.textOf(cause.before()).length()
                + Cause.textOf(cause.after()).length();
        return size + (cause.proof() == null ? 0 : cause.proof().text().length());
    }

    static long sizeOf(List<Reason> reasons, @Nullable String witness) {
        long size = witness == null ? 0 : witness.length();
        for (Reason reason : reasons) {
            size += FRAME + reason.at().length() + reason.message().length();
            size += reason.source().length() + reason.target().length();
        }
        return size;
    }

    static long sizeOf(Span span) {
        return FRAME + span.file().path().length();
    }
}
