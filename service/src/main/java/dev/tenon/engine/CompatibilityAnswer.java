package dev.tenon.engine;

import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import java.util.List;

/**
 * What changed between two versions of a library.
 *
 * @param changes by subpath, export and member
 * @param causes the likely ones first
 * @param before the faults of the earlier version
 * @param after the faults of the later version
 */
public record CompatibilityAnswer(
        List<Change> changes, List<Cause> causes, Findings before, Findings after, Stats stats) {
    /** An answer with no causes. */
    public CompatibilityAnswer(List<Change> changes, Findings before, Findings after, Stats stats) {
        this(changes, List.of(), before, after, stats);
    }

    /** What a maintainer should release. */
    public enum Advice {
        MAJOR,
        MINOR,
        PATCH,
        /** No likely break was found, but something was not compared. */
        UNKNOWN
    }

    /** The part of a version number that must go up. */
    public enum Bump {
        MAJOR,
        MINOR,
        PATCH
    }

    /** Whether both versions were fully checked and have no errors, so that the changes can be trusted. */
    public boolean complete() {
        return before.ok() && after.ok();
    }

    public boolean compatible() {
        return complete() && changes.stream().noneMatch(Change::breaking);
    }

    /** Major also when the comparison is incomplete, since nothing less is known to be safe. */
    public Bump bump() {
        if (!compatible()) return Bump.MAJOR;
        return changes.isEmpty() ? Bump.PATCH : Bump.MINOR;
    }

    /** Unlike {@link #bump}, it is major only for a cause that ordinary use meets. */
    public Advice advice() {
        if (causes.stream().anyMatch(cause -> cause.likelihood() == Cause.Likelihood.LIKELY)) return Advice.MAJOR;
        if (!complete()) return Advice.UNKNOWN;
        return changes.isEmpty() && causes.isEmpty() ? Advice.PATCH : Advice.MINOR;
    }
}
