package dev.tenon.language;

import dev.tenon.diagnostic.Reason;
import dev.tenon.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions of an export.
 *
 * @param member the path inside the export, such as {@code .options.depth}; empty for the export itself
 * @param breaks whom it breaks; empty for a harmless change
 * @param span in the version that {@code side} says
 * @param subpath the entry of the package that has the export; {@link #MAIN_ENTRY} where there is only one
 */
public record Change(
        String export,
        String member,
        Kind kind,
        List<Audience> breaks,
        String message,
        List<Reason> reasons,
        @Nullable String witness,
        Span span,
        Side side,
        String subpath) {
    public static final String MAIN_ENTRY = ".";

    /** A change to the main entry, placed in the later version unless it is a removal. */
    public Change(
            String export,
            String member,
            Kind kind,
            List<Audience> breaks,
            String message,
            List<Reason> reasons,
            @Nullable String witness,
            Span span) {
        this(
                export,
                member,
                kind,
                breaks,
                message,
                reasons,
                witness,
                span,
                kind == Kind.REMOVED ? Side.BEFORE : Side.AFTER,
                MAIN_ENTRY);
    }

    /** What happened to the export. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED
    }

    /** The ways in which consumers use an export. */
    public enum Audience {
        IMPORTERS,
        CALLERS,
        READERS,
        WRITERS,
        CONSTRUCTORS,
        IMPLEMENTERS
    }

    public boolean breaking() {
        return !breaks.isEmpty();
    }
}
