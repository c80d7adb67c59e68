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
 * @param span in the later version, or in the earlier one for a removal
 */
public record Change(
        String export,
        String member,
        Kind kind,
        List<Audience> breaks,
        String message,
        List<Reason> reasons,
        @Nullable String witness,
        Span span) {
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
